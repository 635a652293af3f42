package dev.bursar.invoice.console;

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
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.KycView;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Optional;

/** The registers of businesses and investors, and an investor's bids. */
final class KycListPages {
    private KycListPages() {}

    static Shown link(Visit visit, String register, KycView file) {
        return visit.show().name(file.id()).linkedTo(register + file.id().value());
    }

    static Screen businesses(Visit visit) {
        Show show = visit.show();
        return new Screen("Businesses")
                .state("A business is verified before it can offer invoices.")
                .next(Action.command("Get verified as a business", "/businesses")
                        .onlyIf(!new InvoiceRoles(visit).isStaff()))
                .add(new PagedList<>(visit.query("/businesses", KycView.class).newestFirst())
                        .card(
                                "",
                                files -> DataTable.of(files)
                                        .column("Business", file -> link(visit, "/businesses/", file))
                                        .column("Applied", file -> show.day(file.submittedAt()))
                                        .column("Verified", file -> show.day(file.verifiedAt()))
                                        .status("Status", file -> show.status(file.status()))
                                        .ifEmpty("No business has applied yet.")));
    }

    static Screen investors(Visit visit) {
        Show show = visit.show();
        InvoiceAssets assets = new InvoiceAssets(visit);
        return new Screen("Investors")
                .state("An investor is verified, and given a limit, before it can bid on invoices.")
                .next(Action.command("Get verified as an investor", "/investors")
                        .onlyIf(!new InvoiceRoles(visit).isStaff()))
                .add(new PagedList<>(
                                visit.query("/investors", InvestorView.class).newestFirst())
                        .card(
                                "",
                                items -> DataTable.of(items)
                                        .column("Investor", each -> link(visit, "/investors/", each.kyc()))
                                        .column("Tier", each -> show.any("", each.tier(), Optional.empty()))
                                        .column("Risk", each -> show.any("", each.riskLevel(), Optional.empty()))
                                        .amount("Limit", each -> assets.limit(each.limit()))
                                        .status(
                                                "Status",
                                                each -> show.status(each.kyc().status()))
                                        .ifEmpty("No investor has applied yet.")));
    }

    static Screen bids(Visit visit, String id) {
        Show show = visit.show();
        Card list = new PagedList<>(
                        visit.query("/investors/" + id + "/bids", BidView.class).newestFirst())
                .card(
                        "",
                        bids -> DataTable.of(bids)
                                .column("Invoice", bid -> show.name(bid.invoice()))
                                .column(
                                        "Placed",
                                        bid -> show.day(bid.placedAt())
                                                .withNote(
                                                        bid.status() == BidStatus.Placed
                                                                ? "live until " + show.day(bid.expiresAt())
                                                                : null))
                                .amount(
                                        "Advance",
                                        bid -> InvoiceEventWords.money(
                                                visit, bid.invoice().source(), bid.amount()))
                                .number(
                                        "Profit if repaid",
                                        bid -> InvoiceEventWords.money(
                                                visit, bid.invoice().source(), InvoiceBids.profitOf(bid)))
                                .status("Status", bid -> show.status(bid.status()))
                                .actions(bid -> List.of(InvoiceBids.withdrawal(bid, visit)))
                                .ifEmpty("There are no bids yet."));
        PartyId investor = new PartyId(id);
        return (visit.is(investor)
                        ? new InvoiceRoles(visit).withTabs(new Screen("Your bids"))
                        : new Screen("Bids").below(show.name(investor).text(), "/investors/" + id))
                .state("Profits are shown after the platform's fee.")
                .add(list);
    }
}
