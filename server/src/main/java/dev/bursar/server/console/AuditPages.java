package dev.bursar.server.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Shape;
import dev.bursar.ledger.api.Account;
import dev.bursar.server.audit.Verdict;
import dev.bursar.server.http.QueryEndpoint;
import dev.bursar.server.present.Fields;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The books as an auditor looks at them, and any account's statement. */
record AuditPages(Visit visit) {
    static final String VERIFY = "/verify";

    private static final List<String> MONTH_END = List.of(
            "/audit/balances",
            "/audit/movements",
            "/system/arrears",
            "/debts",
            "/system/chart",
            "/accounts/world",
            "/accounts/treasury");

    private record Named(Account account) {}

    private record FindAccount(Account account, @Nullable Instant asOf) {}

    private record AsOf(@Nullable Instant asOf) {}

    Screen books() {
        Object trial = visit.queries().ask("/audit/trial-balance", Map.of());
        Fields balance = Fields.of(trial);
        Screen screen = new Screen("Books")
                .offer(
                        visit.queries().reader().readsEverything()
                                ? List.of(Link.button("Verify the books", VERIFY))
                                : List.of())
                .add(new Block("Trial balance")
                        .grid(Layout.at("", visit).grid(balance.get("assets", List.class)), "")
                        .note(
                                balance.get("balanced", Boolean.class)
                                        ? "Every asset's debits equal its credits."
                                        : "The books do not balance."));
        Block reports = new Block("Month end");
        Stream.concat(MONTH_END.stream(), visit.hints().reports())
                .filter(visit.queries()::isInScope)
                .forEach(path ->
                        reports.link(Link.to(Words.of(path.substring(path.lastIndexOf('/') + 1)), path, Map.of())));
        screen.add(reports);
        if (visit.queries().isInScope("/accounts")) {
            screen.add(new Block("Statement")
                    .form(new FormInput(Shape.of(FindAccount.class).fields(), "", visit)
                            .form(Link.href("/accounts", Map.of()), "Show", null)));
        }
        return visit.queries().isInScope("/events") ? screen.add(new Timeline(visit).live()) : screen;
    }

    Screen verdict(Verdict verdict) {
        Screen screen = new Screen("Verification")
                .below("Books", "/audit")
                .badge(visit.hints().badge(verdict.ok() ? "Verified" : "Failed"));
        return screen.add(new Block("Up to position " + verdict.position())
                .grid(
                        Layout.at("", visit).grid(verdict.problems()),
                        "The hash chain, every balance and every contract's money agree with the log."));
    }

    /** Where the form for a statement leads. */
    String addressOfStatement() {
        Map<String, String> typed = visit.parameters();
        Named named = Binder.bind(
                Named.class, Map.of("account", typed.getOrDefault("account", "").strip()));
        return Link.href("/accounts/" + named.account().value(), Map.of("asOf", typed.getOrDefault("asOf", "")));
    }

    Screen statement(String path) {
        FormInput entry = new FormInput(Shape.of(AsOf.class).fields(), "", visit);
        Map<String, String> asOf = entry.parameters().orElse(Map.of());
        Block balances = balances("Balances", path, asOf, visit);
        Instant until = asOf.isEmpty()
                ? Limits.LAST_TIME
                : requireNonNull(Binder.bind(AsOf.class, asOf).asOf());

        Map<String, String> paging = new HashMap<>(visit.parameters());
        paging.keySet().retainAll(Set.of("cursor"));
        paging.put("limit", "50");
        Page<?> page = visit.queries().page(path + "/entries", paging);
        List<?> entries = page.items().stream()
                .takeWhile(item -> !Fields.of(item).get("time", Instant.class).isAfter(until))
                .toList();
        Block statement = new Block("Entries")
                .grid(Layout.at("", visit).grid(entries), "No money had moved by then.")
                .link(Link.to("Download CSV", path + "/entries", Map.of(QueryEndpoint.FORMAT, "csv")));
        if (page.nextCursor() != null && entries.size() == page.items().size()) {
            statement.link(Link.to(
                    "Next page",
                    path,
                    Map.of(
                            "cursor",
                            page.nextCursor(),
                            "asOf",
                            visit.parameters().getOrDefault("asOf", ""))));
        }
        return new Screen(Target.idIn(path))
                .add(new Block("").form(entry.form(Link.href(path, Map.of()), "Show", null)))
                .add(balances)
                .add(statement);
    }

    static Block balances(String heading, String account, Map<String, String> asOf, Visit visit) {
        Map<?, ?> held = Fields.of(visit.queries().ask(account, asOf)).get("balances", Map.class);
        List<Block.Fact> facts = held.entrySet().stream()
                .map(each -> new Block.Fact(
                        each.getKey().toString(),
                        new GridCell(
                                GridCell.of(
                                                "balance",
                                                each.getValue(),
                                                visit.queries().currencyAt("/assets/" + each.getKey()))
                                        .text(),
                                null,
                                "figure")))
                .toList();
        return facts.isEmpty()
                ? new Block(heading).note("This account has held no money.")
                : new Block(heading).facts(facts);
    }
}
