package dev.bursar.server.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.server.http.QueryEndpoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Any query of the catalog as a page: its parameters as a form, and its answer as facts or as a paged grid. */
record QueryPage(Visit visit, String path, QueryRoute route) {
    private static final String ROWS_WITHIN_A_PAGE = "8";
    private static final String CURSOR = "cursor";

    static QueryPage of(Visit visit, String path) {
        return new QueryPage(
                visit,
                path,
                visit.books().queries().routes().match("/v1" + path).route());
    }

    List<Shape.Field> parameters() {
        return Shape.of(route.type()).fields().stream()
                .filter(field -> !field.name().equals("id"))
                .toList();
    }

    String title() {
        return isCollection()
                ? visit.hints().titleOf(path.substring(1))
                : Words.of(path.substring(path.lastIndexOf('/') + 1));
    }

    Screen screen() {
        Screen screen = new Screen(title());
        if (isCollection()) {
            screen.offer(new Actions(visit).at(path));
        } else {
            screen.below(
                    above().lastIndexOf('/') == 0 ? visit.hints().titleOf(above().substring(1)) : Target.idIn(above()),
                    above());
        }
        FormInput entry = new FormInput(parameters(), path, visit);
        List<Block> answer = List.of();
        try {
            answer = entry.isComplete() ? entry.parameters().map(this::answer).orElse(answer) : answer;
        } catch (Refusal refusal) {
            if (entry.isEmpty()
                    || !Set.of(400, 404, 422).contains(refusal.code().status())) {
                throw refusal;
            }
            entry.refuse(Problem.of(refusal));
        }
        if (!entry.isEmpty()) {
            screen.add(new Block("")
                    .form(entry.form(
                            Link.href(path, Map.of()), route.itemType() == null ? "Look up" : "Filter", null)));
        }
        answer.forEach(screen::add);
        return screen;
    }

    /** Whether it is a list that the visitor may not read, which a page of one item shows cheaply. */
    boolean isClosedList() {
        return route.itemType() != null
                && visit.queries().ifReadable(path, Map.of("limit", "1")).isEmpty();
    }

    /** The answer as part of another page, unless it is empty or not the visitor's to read. */
    List<Block> within(String heading, Map<String, String> filter) {
        Map<String, String> asked = new HashMap<>(filter);
        if (route.itemType() != null) {
            asked.put("limit", ROWS_WITHIN_A_PAGE);
        }
        return visit.queries()
                .ifReadable(path, asked)
                .map(answer -> {
                    if (!(answer instanceof Page<?> page)) {
                        return layout().blocks(heading, answer);
                    }
                    Block block = list(heading, page, filter);
                    return page.items().isEmpty()
                            ? List.<Block>of()
                            : List.of(page.nextCursor() == null ? block : block.link(Link.to("See all", path, filter)));
                })
                .orElse(List.of());
    }

    private List<Block> answer(Map<String, String> filter) {
        Map<String, String> asked = new HashMap<>(filter);
        String cursor = visit.parameters().get(CURSOR);
        if (cursor != null) {
            asked.put(CURSOR, cursor);
        }
        Object answer = visit.queries().ask(path, asked);
        if (!(answer instanceof Page<?> page)) {
            return layout().blocks("", answer);
        }

        List<Block> blocks = new ArrayList<>();
        if (cursor == null && path.equals("/events") && filter.isEmpty()) {
            blocks.add(new Timeline(visit).live());
        }
        if (cursor == null) {
            visit.hints()
                    .products()
                    .forEach(product -> visit.withinScopes(
                                    () -> product.chartOfList(path, filter, visit.queries()), Optional.<Block>empty())
                            .ifPresent(blocks::add));
        }
        Block block = list(path.equals("/events") ? "From the start" : "", page, filter);
        Map<String, String> typed = new HashMap<>(visit.parameters());
        typed.keySet().removeAll(Set.of(CURSOR, ConsoleController.DONE));
        if (cursor != null) {
            block.link(Link.to("First page", path, typed));
        }
        if (page.nextCursor() != null) {
            typed.put(CURSOR, page.nextCursor());
            block.link(Link.to("Next page", path, typed));
        }
        blocks.add(block);
        return blocks;
    }

    private Block list(String heading, Page<?> page, Map<String, String> filter) {
        boolean hasPages = Navigation.collections(visit).contains(path.substring(1));
        Block.Grid grid = route.itemType() == CloudEvent.class
                ? new Timeline(visit).grid(page.items(), true)
                : layout().grid(page.items(), hasPages ? path : null, row -> new Actions(visit).onRow(above(), row));
        Block block = new Block(heading)
                .grid(grid, filter.isEmpty() ? "There is nothing here for you yet." : "Nothing passes these filters.");
        Map<String, String> csv = new HashMap<>(filter);
        csv.put(QueryEndpoint.FORMAT, "csv");
        return page.items().isEmpty() ? block : block.link(Link.to("Download CSV", path, csv));
    }

    private Layout layout() {
        String asset = visit.parameters().getOrDefault("asset", "").strip();
        return Layout.at(Id.isWellFormed(asset) ? "/assets/" + asset : path, visit);
    }

    private boolean isCollection() {
        return path.lastIndexOf('/') == 0;
    }

    private String above() {
        return path.substring(0, path.lastIndexOf('/'));
    }
}
