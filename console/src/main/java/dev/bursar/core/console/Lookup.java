package dev.bursar.core.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Page;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Part;
import dev.bursar.core.present.CallerQueries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A query that a page is about to ask, with the API's rights. {@code T} is its view, or the item of its list. */
public record Lookup<T>(
        Visit visit, String path, Class<T> type, Map<String, String> parameters, boolean isNewestFirst) {
    /** In a download's address, it keeps the order of the screen. */
    public static final String NEWEST_FIRST = "_newest";

    /** Null, and empty text, are left out. */
    public Lookup<T> with(String name, @Nullable Object value) {
        String text = value == null ? "" : value instanceof Id id ? id.value() : value.toString();
        return text.isEmpty() ? this : with(Map.of(name, text));
    }

    public Lookup<T> with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(parameters);
        all.putAll(more);
        return new Lookup<>(visit, path, type, all, isNewestFirst);
    }

    /** Turns round a list that is paged by {@code Select} or {@code Union}. */
    public Lookup<T> newestFirst() {
        return new Lookup<>(visit, path, type, parameters, true);
    }

    /** A refusal becomes the page's. */
    public T one() {
        return type.cast(visit.ask(path, parameters, isNewestFirst));
    }

    /** Empty if there is no such thing, or it is not the visitor's to read. */
    public Optional<T> ifReadable() {
        return CallerQueries.unlessClosed(this::one);
    }

    /** A refusal becomes the page's. */
    public Page<T> page(int limit) {
        return ((Page<?>) visit.ask(path, with("limit", limit).parameters, isNewestFirst)).map(type::cast);
    }

    /** Up to so many items, and none if the list is not the visitor's to read. */
    public List<T> first(int most) {
        List<T> items = new ArrayList<>();
        for (Lookup<T> next = this; next != null && items.size() < most; ) {
            Lookup<T> asked = next;
            Page<T> page = CallerQueries.unlessClosed(() -> asked.page(most - items.size()))
                    .orElse(new Page<>(List.of(), null));
            items.addAll(page.items());
            next = page.nextCursor() == null ? null : with("cursor", page.nextCursor());
        }
        return items;
    }

    public boolean hasAny() {
        return !first(1).isEmpty();
    }

    /** A link to this query's own page. */
    public Action link(String text) {
        return Action.link(text, path).with(parameters);
    }

    /** A link to all of this list as a spreadsheet. */
    public Action download() {
        return link("Download CSV").with("format", "csv").with(NEWEST_FIRST, isNewestFirst ? true : null);
    }

    /** The start of the list, for another page, with a link to the rest. A card with no rows and no {@code ifEmpty} is not drawn. */
    public Card excerpt(String heading, int rows, Function<List<T>, Part> table) {
        return CallerQueries.unlessClosed(() -> page(rows))
                .map(page -> new Card(heading, table.apply(page.items()))
                        .footer(link("See all").onlyIf(page.nextCursor() != null)))
                .orElseGet(() -> new Card(heading));
    }
}
