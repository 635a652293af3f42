package dev.bursar.server.console;

import static dev.bursar.core.api.Who.VERIFIER;

import dev.bursar.core.api.Target;
import dev.bursar.server.present.Fields;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What someone has, what they can claim, and what waits for them. */
record HomePage(Visit visit) {
    private static final int INVOICES_LOOKED_AT = 20;

    Screen screen() {
        String me = visit.party().source();
        String account = "/accounts/" + visit.party().account().value();
        Set<String> everyday = Set.of("Transfer", "Withdraw");
        Screen screen = new Screen("Home")
                .offer(new Actions(visit)
                        .at(me).stream()
                                .filter(action -> everyday.contains(action.text()))
                                .toList())
                .link("My keys", me);
        screen.add(AuditPages.balances("My balances", account, Map.of(), visit).link(Link.to("Statement", account)));
        List<Block> claims = QueryPage.of(visit, me + "/pending-claims").within("Pending claims", Map.of());
        List<Block> waiting = Stream.of(
                        claims,
                        verifications(),
                        bids(),
                        disputes(),
                        list("Open proposals", "/proposals", "status", "Open"),
                        list("Unread notifications", "/notifications", "unread", "true"))
                .flatMap(List::stream)
                .toList();
        waiting.forEach(screen::add);
        return waiting.isEmpty()
                ? screen.add(
                        new Block("Waiting for you")
                                .note(
                                        "Nothing. Claims, verifications, bids, disputes, proposals and notifications appear here."))
                : screen;
    }

    private List<Block> verifications() {
        if (!visit.queries().reader().powers().contains(VERIFIER)) {
            return List.of();
        }
        return Stream.of("businesses", "investors", "invoices")
                .flatMap(kind -> list(Words.of(kind) + " to verify", '/' + kind, "status", "Pending").stream())
                .toList();
    }

    private List<Block> bids() {
        List<?> live = visit.queries()
                .all("/invoices", Map.of("business", visit.party().value(), "status", "Verified"))
                .limit(INVOICES_LOOKED_AT)
                .flatMap(invoice -> visit
                        .queries()
                        .page(Fields.of(invoice).get("id", Target.class).source() + "/ranked-bids", Map.of())
                        .items()
                        .stream()
                        .limit(1))
                .toList();
        return live.isEmpty()
                ? List.of()
                : List.of(new Block("The best bid on each of my invoices")
                        .grid(
                                Layout.at("", visit.queries())
                                        .grid(live, null, bid -> new Actions(visit).onRow("", bid)),
                                ""));
    }

    private List<Block> disputes() {
        return Stream.concat(
                        list("New disputes", "/invoices", "disputeStatus", "Disputed").stream(),
                        list("Disputes under review", "/invoices", "disputeStatus", "UnderReview").stream())
                .toList();
    }

    private List<Block> list(String heading, String path, String filter, String value) {
        return QueryPage.of(visit, path).within(heading, Map.of(filter, value));
    }
}
