package dev.bursar.server.console;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What someone has, what they can claim, and what waits for them. */
record HomePage(Visit visit) {

    Screen screen() {
        String me = visit.party().source();
        String account = "/accounts/" + visit.party().account().value();
        Set<String> everyday = Set.of("Transfer", "Withdraw");
        Screen screen = new Screen("Home")
                .offer(new Actions(visit)
                        .at(me).stream()
                                .filter(action -> everyday.contains(action.text()))
                                .toList());
        if (visit.queries().isInScope(me)) {
            screen.link("My keys", me);
        }
        List<String> scopes = visit.credential().scopes().names();
        if (scopes != null) {
            screen.add(new Block("This key's scopes").note(String.join(", ", scopes)));
        }
        if (visit.queries().isInScope(account)) {
            screen.add(
                    AuditPages.balances("My balances", account, Map.of(), visit).link(Link.to("Statement", account)));
        }
        List<Block> waiting = Stream.concat(
                        visit.hints()
                                .products()
                                .flatMap(product ->
                                        visit.withinScopes(() -> product.waiting(visit), List.<Block>of()).stream()),
                        visit.list("Open proposals", "/proposals", Map.of("status", "Open")).stream())
                .toList();
        waiting.forEach(screen::add);
        return waiting.isEmpty()
                ? screen.add(new Block("Waiting for you")
                        .note("Nothing. What you can claim, and what needs your answer, appears here."))
                : screen;
    }
}
