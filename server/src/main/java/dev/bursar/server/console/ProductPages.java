package dev.bursar.server.console;

import dev.bursar.ledger.api.ContractId;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import dev.bursar.server.present.MoneyFields;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a product adds to the console, as a bean. Without one it has a menu entry, lists, pages and forms all the same. */
public interface ProductPages extends MoneyFields.Source {
    default void describe(PageHints hints) {}

    /** For the page of any contract, whose view this is. */
    default Optional<Block> chartOf(ContractId id, Fields view, Currency currency, CallerQueries queries) {
        return Optional.empty();
    }

    /** For the first page of any list. */
    default Optional<Block> chartOfList(String path, Map<String, String> filter, CallerQueries queries) {
        return Optional.empty();
    }

    /** What waits for the visitor, for the home page. */
    default List<Block> waiting(Visit visit) {
        return List.of();
    }

    /** What a row of any list offers. */
    default List<Link> actionsOn(Fields row, Visit visit) {
        return List.of();
    }
}
