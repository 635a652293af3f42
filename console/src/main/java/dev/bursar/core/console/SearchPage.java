package dev.bursar.core.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds a party, a contract, a reference or a position, among what the visitor may read. */
record SearchPage(Visit visit) {
    static final String PATH = "/search";

    private static final int LONGEST_TEXT = 200;
    private static final int MOST_FOUND = 50;

    Screen screen() {
        String text = visit.parameter("q");
        Screen screen = new Screen("Search")
                .add(new Card(
                        "",
                        Form.of(
                                Form.Purpose.FILTER,
                                Address.of(PATH),
                                "Search",
                                List.of(Input.of("q", "Name, ID or reference", Input.Control.TEXT, text, true, "")),
                                List.of())));
        if (text.isEmpty()) {
            return screen;
        }
        Limits.requireLength(text, 1, LONGEST_TEXT, CommonError.InvalidValue, "search");
        Map<String, ProductPages.Found> byAddress = new LinkedHashMap<>();
        Stream.concat(visit.site().gather(visit, product -> searchedBy(product, text)).stream(), withId(text))
                .limit(MOST_FOUND)
                .forEach(found -> byAddress.putIfAbsent(
                        requireNonNullElse(found.what().href(), found.what().text()), found));
        return screen.add(new Card(
                "Results",
                DataTable.of(List.copyOf(byAddress.values()))
                        .column("Found", ProductPages.Found::what)
                        .column("Details", ProductPages.Found::detail)
                        .status("Kind", found -> Shown.badge(found.kind(), Tone.NEUTRAL))
                        .ifEmpty("Nothing that you can see matches “" + text
                                + "”. Try a name, a whole ID, a payment reference or an event's number.")));
    }

    /** Text that one product's query cannot take may still mean something to another. */
    private List<ProductPages.Found> searchedBy(ProductPages product, String text) {
        try {
            return product.search(visit, text);
        } catch (Refusal refusal) {
            if (refusal.category() == ErrorCategory.INVALID) {
                return List.of();
            }
            throw refusal;
        }
    }

    /** Every name is a role's, so that a thing without a code for its absence is not found here. */
    private Stream<ProductPages.Found> withId(String text) {
        return visit.site().collections().keySet().stream()
                .flatMap(collection -> visit.site().thingAt(collection + '/' + text).stream())
                .filter(thing -> thing.notFoundCode() != null
                        && thing.value().equals(text)
                        && visit.query(thing.source(), Object.class)
                                .ifReadable()
                                .isPresent())
                .map(thing -> new ProductPages.Found(
                        visit.show().name(thing), visit.site().words().nounOf(thing.getClass()), Shown.NONE));
    }
}
