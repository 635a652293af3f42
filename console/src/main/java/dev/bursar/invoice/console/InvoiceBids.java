package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.BidStatus;
import dev.bursar.invoice.api.BidView;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.Proceeds;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The bids on an invoice that the visitor may see. */
record InvoiceBids(InvoiceReading it) {
    private static final int MOST_LIVE = 50;
    private static final int ROWS = 10;
    /** What is repaid beyond the advance, as a share of it. */
    static Shown margin(Show show, Amount advance, Amount back) {
        return show.percent(new BigDecimal(back.minus(advance).value())
                .movePointRight(2)
                .divide(new BigDecimal(advance.value()), 2, RoundingMode.HALF_UP));
    }

    static Amount profitOf(BidView bid) {
        return Proceeds.of(bid.expectedReturn(), bid.amount(), bid.platformFeeBps())
                .investorReturn()
                .minus(bid.amount());
    }

    static Action withdrawal(BidView bid, Visit visit) {
        return Action.command("Withdraw", bid.invoice().source() + "/withdraw-bid")
                .with("bidId", bid.bidId())
                .onlyIf(bid.status() == BidStatus.Placed && visit.is(bid.investor()));
    }
    /** The best first. A bidder is given none. */
    List<BidView> ranked() {
        return it.is(InvoiceStatus.Verified)
                ? it.visit().query(it.path() + "/ranked-bids", BidView.class).first(MOST_LIVE)
                : List.of();
    }

    Optional<BidView> ownLive() {
        return all().with("investor", it.visit().party()).with("status", BidStatus.Placed).first(1).stream()
                .findFirst();
    }

    Card card() {
        if (!ranked().isEmpty()) {
            return new Card(
                            "Bids",
                            table(ranked())
                                    .actions(bid -> List.of(it.command("Accept", "accept-bid")
                                            .with("bidId", bid.bidId())
                                            .onlyIf(it.isBusiness() && it.takesBids()))))
                    .about("The cheapest comes first.")
                    .footer(all().link("All bids, past ones too"));
        }
        Card card = all().newestFirst()
                .excerpt(
                        it.isBusiness() || new InvoiceRoles(it.visit()).isStaff() ? "Bids" : "Your bids",
                        ROWS,
                        bids -> withStatus(bids)
                                .ifEmpty(
                                        it.isBusiness() && it.takesBids()
                                                ? "No investor has bid yet. You will get a notification when one does."
                                                : ""));
        return it.invoice().advance() == null ? card : card.folded();
    }

    static Screen page(Visit visit, String id) {
        PagedList<BidView> list = new PagedList<>(
                visit.query("/invoices/" + id + "/bids", BidView.class).newestFirst(), form -> form.order("status"));
        Function<List<BidView>, DataTable<?>> rows = bids -> new InvoiceBids(new InvoiceReading(
                        visit, visit.query("/invoices/" + id, InvoiceView.class).one()))
                .withStatus(bids)
                .ifEmpty("There are no bids to show.");
        return new Screen("Bids")
                .add(list.card("", rows))
                .below(visit.show().name(new InvoiceId(id)).text(), "/invoices/" + id)
                .state("An investor sees only its own bids.");
    }

    private Lookup<BidView> all() {
        return it.visit().query(it.path() + "/bids", BidView.class);
    }

    private DataTable<BidView> withStatus(List<BidView> bids) {
        return table(bids)
                .status("Status", bid -> it.visit().show().status(bid.status()))
                .actions(bid -> List.of(withdrawal(bid, it.visit())));
    }

    private DataTable<BidView> table(List<BidView> bids) {
        Show show = it.visit().show();
        return DataTable.of(bids)
                .column(
                        "Investor",
                        bid -> it.name(bid.investor())
                                .withNote(
                                        bid.status() == BidStatus.Placed
                                                ? "until " + show.day(bid.expiresAt())
                                                : show.day(bid.placedAt())))
                .amount("Advance", bid -> it.money(bid.amount()))
                .number(
                        "To repay",
                        bid -> it.money(bid.expectedReturn())
                                .withNote(margin(show, bid.amount(), bid.expectedReturn()) + " more"));
    }
}
