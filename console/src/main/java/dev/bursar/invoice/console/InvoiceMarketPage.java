package dev.bursar.invoice.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.BidStatus;
import dev.bursar.invoice.api.BidView;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The invoices that investors can bid on. */
final class InvoiceMarketPage {
    static final String PATH = "/invoice-marketplace";
    private static final int MOST_OWN_BIDS = 200;

    private InvoiceMarketPage() {}

    static Screen of(Visit visit) {
        InvoiceRoles roles = new InvoiceRoles(visit);
        Screen screen = roles.withTabs(new Screen("Marketplace"))
                .state(
                        "These invoices have been checked by a verifier. A bid takes no money until the business accepts it.");
        if (!roles.mayBid()) {
            return screen.add(new InvoiceOnboarding(roles).forInvestor());
        }
        Lookup<BidView> live =
                visit.query(roles.investorPath() + "/bids", BidView.class).with("status", BidStatus.Placed);
        Map<InvoiceId, BidView> own = live.first(MOST_OWN_BIDS).stream()
                .collect(Collectors.toMap(BidView::invoice, bid -> bid, (first, second) -> first));
        Lookup<InvoiceView> open =
                roles.invoices().with("status", InvoiceStatus.Verified).newestFirst();
        PagedList<InvoiceView> list = new PagedList<>(open, form -> {
            form.order("asset", "category");
            form.input("minAmount", "Amount from");
            form.input("maxAmount", "Amount up to");
            Stream.of(
                            "investor",
                            "insurer",
                            "insuranceStatus",
                            "minRating",
                            "disputeStatus",
                            "disputed",
                            "overdue",
                            "escrowStatus",
                            "customerName",
                            "taxId")
                    .forEach(name -> form.input(name).omit());
        });
        return screen.figure("Invoices on offer", InvoiceListPage.countOf(open))
                .figure("Your live bids", InvoiceListPage.countOf(live))
                .figure(
                        "Your limit",
                        new InvoiceAssets(visit)
                                .limit(visit.query(roles.investorPath(), InvestorView.class)
                                        .one()
                                        .limit()))
                .add(
                        list.card(
                                "",
                                invoices -> DataTable.of(roles.read(invoices))
                                        .column("Invoice", InvoiceReading::link)
                                        .column(
                                                "Business",
                                                it -> it.name(it.invoice().business())
                                                        .withNote(it.record()))
                                        .column("Due", InvoiceReading::due)
                                        .amount(
                                                "Amount",
                                                it -> it.money(it.invoice().amount()))
                                        .status(
                                                "Status",
                                                it -> Optional.ofNullable(own.get(
                                                                it.invoice().id()))
                                                        .map(bid -> Shown.badge("You have bid", Tone.GOOD)
                                                                .withNote(it.money(bid.amount())))
                                                        .orElseGet(it::badge))
                                        .actions(it -> List.of(it.command("Place a bid", "place-bid")
                                                .onlyIf(it.takesBids()
                                                        && !it.isBusiness()
                                                        && !own.containsKey(
                                                                it.invoice().id()))))
                                        .ifEmpty(
                                                "No invoice is open for bids now. New ones appear here once they are verified.")));
    }
}
