package dev.bursar.core.query.table;

import static dev.bursar.core.api.CommonError.InvalidCursor;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.Refusal;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which page of which list is asked for. A cursor holds the last item's key, so paging never skips or repeats.
 *
 * @param list the list's route, which its cursors are marked with
 * @param newestFirst whether the list is wanted from its end, as the console shows most
 */
public record Paging(String list, int limit, @Nullable String cursor, boolean newestFirst) {
    public static final int DEFAULT_LIMIT = 20;

    public Paging(String list, int limit, @Nullable String cursor) {
        this(list, limit, cursor, false);
    }

    public @Nullable Long afterNumber() {
        String key = afterText();
        try {
            return key == null ? null : Long.valueOf(key);
        } catch (NumberFormatException e) {
            throw invalid();
        }
    }

    public @Nullable String afterText() {
        if (cursor == null) {
            return null;
        }
        String text;
        try {
            text = new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
        } catch (IllegalArgumentException e) {
            throw invalid();
        }
        String key = text.substring(text.indexOf(':') + 1);
        if (!cursorAt(key).equals(cursor) || key.indexOf(0) >= 0) {
            throw invalid();
        }
        return key;
    }

    /** The first of the items that follow the cursor. */
    public <T> Page<T> page(Stream<T> following, Function<T, Object> keyOf) {
        List<T> items = following.limit(limit + 1L).toList();
        return items.size() <= limit
                ? new Page<>(items, null)
                : new Page<>(items.subList(0, limit), cursorAt(keyOf.apply(items.get(limit - 1))));
    }

    /** A page of a short list that only ever grows at its end. */
    public <T> Page<T> pageOf(List<T> all) {
        long after = requireNonNullElse(afterNumber(), -1L);
        return page(
                        IntStream.range(0, all.size())
                                .filter(index -> index > after)
                                .boxed(),
                        index -> index)
                .map(all::get);
    }

    public String cursorAt(Object key) {
        String marked = Integer.toHexString((list + key).hashCode()) + ':' + key;
        return Base64.getUrlEncoder().withoutPadding().encodeToString(marked.getBytes(UTF_8));
    }

    private static Refusal invalid() {
        return new Refusal(
                InvalidCursor,
                "cursor is not one that this list gave out. Send its nextCursor unchanged, or start again without one.");
    }

    /** A list's items from all its pages. The first is asked for at once, and each other when it is reached. */
    public static Stream<Object> all(Map<String, String> parameters, Function<Map<String, String>, Page<?>> ask) {
        Map<String, String> paging = new HashMap<>(parameters);
        paging.put("limit", "1000");
        UnaryOperator<Page<?>> next = page -> {
            String cursor = page.nextCursor();
            if (cursor == null) {
                return new Page<>(List.of(), null);
            }
            paging.put("cursor", cursor);
            return ask.apply(paging);
        };
        return Stream.iterate(ask.apply(paging), page -> !page.items().isEmpty(), next)
                .flatMap(page -> page.items().stream());
    }
}
