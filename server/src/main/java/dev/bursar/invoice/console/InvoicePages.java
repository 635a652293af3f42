package dev.bursar.invoice.console;

import dev.bursar.core.api.Who;
import dev.bursar.invoice.api.BidCommand.AcceptBid;
import dev.bursar.invoice.api.BidCommand.WithdrawBid;
import dev.bursar.invoice.api.BidView;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycView;
import dev.bursar.invoice.api.Notification;
import dev.bursar.invoice.api.NotificationId;
import dev.bursar.server.console.Actions;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.Layout;
import dev.bursar.server.console.Link;
import dev.bursar.server.console.PageHints;
import dev.bursar.server.console.PageHints.Menu;
import dev.bursar.server.console.PageHints.Offered;
import dev.bursar.server.console.PageHints.Tone;
import dev.bursar.server.console.ProductPages;
import dev.bursar.server.console.Visit;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Fields;
import dev.bursar.server.present.MoneyFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(2)
final class InvoicePages implements ProductPages {
    private static final int INVOICES_LOOKED_AT = 20;

    @Override
    public void describe(PageHints hints) {
        hints.menu(Menu.OWN, "notifications")
                .menu(Menu.CONTRACTS, "invoices")
                .menu(Menu.PEOPLE, "businesses", "investors")
                .columns(InvoiceView.class, "id number business investor amount outstanding dueDate status")
                .columns(BidView.class, "invoice investor amount expectedReturn expiresAt status")
                .columns(Notification.class, "type invoice time")
                .columns(KycView.class, "id submittedAt verifiedAt verifiedBy status")
                .columns(InvestorView.class, "id tier riskLevel limit paidCount defaultedCount status")
                .tone(Tone.good, "Paid", "Accepted", "Resolved", "Claimed", "Released")
                .tone(Tone.bad, "Defaulted", "Rejected", "Disputed", "UnderReview")
                .tone(Tone.going, "Placed", "Requested", "Held", "Funded")
                .offer(Offered.NEVER, AcceptBid.class, WithdrawBid.class)
                .onRequest("can-default", "ranked-bids", "notification-summary", "invoice-settings")
                .longTexts("kycData", "evidence", "resolution", "feedback");
    }

    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("invoice");
    }

    @Override
    public Optional<Block> chartOfList(String path, Map<String, String> filter, CallerQueries queries) {
        return path.equals("/invoices") ? new ReceivablesChart(queries).of(filter) : Optional.empty();
    }

    @Override
    public List<Block> waiting(Visit visit) {
        return Stream.of(
                        verifications(visit),
                        bestBids(visit),
                        visit.list("New disputes", "/invoices", Map.of("disputeStatus", "Disputed")),
                        visit.list("Disputes under review", "/invoices", Map.of("disputeStatus", "UnderReview")),
                        visit.list("Unread notifications", "/notifications", Map.of("unread", "true")))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Link> actionsOn(Fields row, Visit visit) {
        if (row.find("id") instanceof NotificationId item && !row.get("read", Boolean.class)) {
            return List.of(Link.button("Mark read", item.source() + "/mark-read"));
        }
        return row.find("bidId") != null && row.find("invoice") instanceof InvoiceId invoice
                ? new Actions(visit).naming(row, "bidId", invoice.source(), "accept-bid", "withdraw-bid")
                : List.of();
    }

    private static List<Block> verifications(Visit visit) {
        if (!visit.queries().reader().powers().contains(Who.VERIFIER)) {
            return List.of();
        }
        return Stream.of("Businesses", "Investors", "Invoices")
                .flatMap(
                        kind -> visit
                                .list(
                                        kind + " to verify",
                                        '/' + kind.toLowerCase(Locale.ROOT),
                                        Map.of("status", "Pending"))
                                .stream())
                .toList();
    }

    private List<Block> bestBids(Visit visit) {
        if (!visit.queries().isInScope("/invoices")) {
            return List.of();
        }
        List<?> live = visit.queries()
                .all("/invoices", Map.of("business", visit.party().value(), "status", "Verified"))
                .limit(INVOICES_LOOKED_AT)
                .flatMap(invoice -> visit
                        .queries()
                        .page(Fields.of(invoice).get("id", InvoiceId.class).source() + "/ranked-bids", Map.of())
                        .items()
                        .stream()
                        .limit(1))
                .toList();
        return live.isEmpty()
                ? List.of()
                : List.of(new Block("The best bid on each of my invoices")
                        .grid(Layout.at("", visit).grid(live, null, bid -> actionsOn(bid, visit)), ""));
    }
}
