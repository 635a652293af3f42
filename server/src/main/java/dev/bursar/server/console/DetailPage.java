package dev.bursar.server.console;

import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.present.Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing: its state, what can be done to it now, its views and its timeline. */
record DetailPage(Visit visit, String path) {

    Screen screen() {
        Object view = visit.queries().ask(path, Map.of());
        Fields fields = Fields.of(view);
        String collection = path.split("/", -1)[1];
        Screen screen = path.equals("/system")
                ? new Screen("System")
                : new Screen(Target.idIn(path)).below(visit.hints().titleOf(collection), '/' + collection);
        if (fields.find("status") instanceof Enum<?> status) {
            screen.badge(visit.hints().badge(status.name()));
        }
        screen.offer(new Actions(visit).at(path));
        accountOf(fields.find("id"), collection)
                .map(account -> "/accounts/" + account.value())
                .filter(account -> visit.queries().ifReadable(account, Map.of()).isPresent())
                .ifPresent(account -> screen.link("Statement", account));

        List<Block> state = Layout.at(path, visit).blocks(Layout.STATE, view);
        state.stream().limit(1).forEach(screen::add);
        if (fields.find("id") instanceof ContractId id) {
            visit.queries()
                    .currencyAt(path)
                    .ifPresent(currency -> visit.hints()
                            .products()
                            .forEach(product -> visit.withinScopes(
                                            () -> product.chartOf(id, fields, currency, visit.queries()),
                                            Optional.<Block>empty())
                                    .ifPresent(screen::add)));
        }
        addViews(screen, path.equals("/system") ? "/system/" : '/' + collection + "/{id}/");
        state.stream().skip(1).forEach(screen::add);
        return visit.queries().isInScope("/events") ? screen.add(new Timeline(visit).of(path)) : screen;
    }

    private static Optional<Account> accountOf(@Nullable Object id, String collection) {
        if (id instanceof PartyId party && collection.equals("parties")) {
            return Optional.of(party.account());
        }
        return id instanceof ContractId contract ? Optional.of(contract.account()) : Optional.empty();
    }

    private void addViews(Screen screen, String prefix) {
        for (QueryRoute route : visit.books().queries().routes().all()) {
            if (route.get().path().startsWith(prefix)
                    && visit.queries().isInScope(route.get().path())) {
                String name = route.get().path().substring(prefix.length());
                QueryPage view = new QueryPage(visit, path + '/' + name, route);
                if (view.parameters().stream().anyMatch(Shape.Field::required)) {
                    screen.link(view.title(), view.path());
                } else if (!visit.hints().isOnRequest(name)) {
                    view.within(view.title(), Map.of()).forEach(screen::add);
                } else if (!view.isClosedList()) {
                    screen.link(view.title(), view.path());
                }
            }
        }
    }
}
