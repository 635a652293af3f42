package dev.bursar.core.api;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A refusal as it is answered.
 *
 * @param index the refused command's place in an atomic batch
 * @param refusal what it was made from. That is neither sent nor stored, so a problem that was read has none
 */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        String code,
        @Nullable Integer number,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer index,
        @JsonIgnore @Nullable Refusal refusal) {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    public Problem(
            String type,
            String title,
            int status,
            String detail,
            String code,
            @Nullable Integer number,
            @Nullable Integer index) {
        this(type, title, status, detail, code, number, index, null);
    }

    public static Problem of(Refusal refusal) {
        return of(refusal, refusal.code().number());
    }

    public static Problem of(Refusal refusal, @Nullable Integer number) {
        String code = refusal.code().name();
        String title = WORD_START.matcher(code).replaceAll(" ");
        return new Problem(
                "urn:bursar:error:" + code,
                title,
                refusal.code().status(),
                refusal.detail(),
                code,
                number,
                null,
                refusal);
    }

    public Problem at(int index) {
        return new Problem(type, title, status, detail, code, number, index, refusal);
    }

    public ErrorCategory category() {
        return refusal == null ? ErrorCategory.ofStatus(status) : refusal.category();
    }

    public @Nullable String field() {
        return refusal == null ? null : refusal.field();
    }

    /** A refusal to throw, which any route answers as this problem, less its index. */
    public Refusal toRefusal() {
        return refusal == null
                ? new Refusal(new AnsweredCode(code, status, number, category()), "%s", detail)
                : refusal.numbered(number);
    }

    /** Problems are equal if they are answered alike, whatever they were made from. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem problem && answered().equals(problem.answered());
    }

    @Override
    public int hashCode() {
        return answered().hashCode();
    }

    private List<@Nullable Object> answered() {
        return Arrays.asList(type, title, status, detail, code, number, index);
    }
}
