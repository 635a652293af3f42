package dev.bursar.core.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A refusal as it is answered.
 *
 * @param index the refused command's place in an atomic batch
 */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        String code,
        @Nullable Integer number,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer index) {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    public static Problem of(Refusal refusal) {
        return of(refusal, refusal.code().number());
    }

    public static Problem of(Refusal refusal, @Nullable Integer number) {
        String code = refusal.code().name();
        String title = WORD_START.matcher(code).replaceAll(" ");
        return new Problem(
                "urn:bursar:error:" + code, title, refusal.code().status(), refusal.detail(), code, number, null);
    }

    public Problem at(int index) {
        return new Problem(type, title, status, detail, code, number, index);
    }
}
