package dev.bursar.bench.invoices;

import dev.bursar.bench.compare.Operation;
import dev.bursar.bench.compare.Probe;
import dev.bursar.bench.http.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A filter's first and last page, both full. */
record Pages(Filter filter, List<Invoice> matches) {
    private static final int USUAL_SIZE = 20;
    private static final String LANDMARK = "landmark";

    static List<Operation> ofEveryFilter(Market market) {
        List<Pages> all = Filter.ALL.stream()
                .map(filter -> new Pages(
                        filter,
                        market.invoices().stream().filter(filter.keeps()).toList()))
                .toList();
        Map<String, String> cursors = cursorsAfter(all.stream().map(Pages::beforeLastPage), market);
        return all.stream().map(pages -> pages.operation(market, cursors)).toList();
    }

    /** A cursor is a place among all invoices, so a short list of tagged ones gives it without a walk to the end. */
    private static Map<String, String> cursorsAfter(Stream<Invoice> invoices, Market market) {
        Invoice last = market.invoices().get(market.invoices().size() - 1);
        market.admin()
                .batchWithoutEvents(Stream.concat(invoices, Stream.of(last))
                        .map(invoice -> invoice.addTag(LANDMARK))
                        .toList());
        Map<String, String> cursors = new HashMap<>();
        String path = "/v1/invoices?limit=1&tag=" + LANDMARK;
        JsonNode page = market.admin().get(path);
        while (page.hasNonNull("nextCursor")) {
            String cursor = page.required("nextCursor").asString();
            cursors.put(page.at("/items/0/id").asString(), cursor);
            page = market.admin().get(path + "&cursor=" + cursor);
        }
        return cursors;
    }

    private int size() {
        return Math.min(USUAL_SIZE, matches.size() / 2);
    }

    private Invoice beforeLastPage() {
        return matches.get(matches.size() - size() - 1);
    }

    private Operation operation(Market market, Map<String, String> cursors) {
        String path = "/v1/invoices?limit=" + size() + (filter.query().isEmpty() ? "" : '&' + filter.query());
        Probe first = page(market, path, 0);
        Probe last =
                page(market, path + "&cursor=" + cursors.get(beforeLastPage().id()), matches.size() - size());
        return new Operation(filter.name(), round -> first, round -> last);
    }

    private Probe page(Market market, String path, int from) {
        Map<String, String> expected = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            expected.put("/items/" + i + "/id", matches.get(from + i).id());
        }
        if (from + size() == matches.size()) {
            expected.put("/nextCursor", "");
        }
        return new Probe(market.as(filter.reader(), Request.get(path)), expected);
    }
}
