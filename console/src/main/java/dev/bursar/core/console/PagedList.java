package dev.bursar.core.console;

import dev.bursar.core.api.Page;
import dev.bursar.core.console.form.Filters;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A whole list as a card: its filters, a page of it, and a download of just what the filters pass. */
public final class PagedList<T> {
    private static final int ROWS = 25;
    private static final String CURSOR = "cursor";

    private final Lookup<T> all;
    private final Filters filters;

    /** The design names, with {@code order}, the filters that are in view. The query's other parameters are folded. */
    public PagedList(Lookup<T> all, Consumer<FormDesign<Object>> design) {
        this.all = all;
        this.filters = new Filters(all.visit(), all.path(), all.parameters().keySet(), design);
    }

    public PagedList(Lookup<T> all) {
        this(all, form -> {});
    }

    /** The list with the filters that were typed, unless one cannot be read. */
    public Optional<Lookup<T>> filtered() {
        return filters.parameters().map(all::with);
    }

    public boolean isFirstPage() {
        return all.visit().parameter(CURSOR).isEmpty();
    }

    /** The sentence for no rows is the table's own, unless filters leave none. */
    public Card card(String heading, Function<List<T>, DataTable<?>> table) {
        Visit visit = all.visit();
        Optional<Page<T>> page = filters.answer(parameters ->
                all.with(parameters).with(CURSOR, visit.parameter(CURSOR)).page(ROWS));
        Card card = new Card(heading);
        boolean nothingToFilter = page.isPresent() && page.get().items().isEmpty() && !filters.areUsed();
        if (!nothingToFilter) {
            filters.form().ifPresent(card::add);
        }
        page.ifPresent(found -> {
            DataTable<?> rows = table.apply(found.items());
            card.add(
                    filters.areUsed()
                            ? rows.ifEmpty("Nothing matches these filters.")
                            : rows.ifEmpty().isEmpty() ? rows.ifEmpty("There is nothing here yet.") : rows);
            Map<String, String> typed = new HashMap<>(visit.parameters());
            typed.keySet().removeIf(name -> name.equals(CURSOR) || name.startsWith("_"));
            card.footer(Action.link("First page", visit.path()).with(typed).onlyIf(!isFirstPage()))
                    .footer(Action.link("Next page", visit.path())
                            .with(typed)
                            .with(CURSOR, found.nextCursor())
                            .onlyIf(found.nextCursor() != null))
                    .footer(filtered()
                            .orElse(all)
                            .download()
                            .onlyIf(!found.items().isEmpty()));
        });
        return card;
    }
}
