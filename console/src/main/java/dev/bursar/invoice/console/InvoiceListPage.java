package dev.bursar.invoice.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import java.util.List;

/** Every invoice that the visitor may read. A newcomer is shown the way in. */
record InvoiceListPage(Visit visit, InvoiceRoles roles) {
    private static final int MOST_COUNTED = 50;

    static Screen of(Visit visit) {
        return new InvoiceListPage(visit, new InvoiceRoles(visit)).screen();
    }
    /** Counted up to a bound, and linked to its list. */
    static Shown countOf(Lookup<?> list) {
        int count = list.first(MOST_COUNTED + 1).size();
        return (count > MOST_COUNTED ? Shown.label("Over " + MOST_COUNTED) : Shown.count(count))
                .linkedTo(list.path(), list.parameters());
    }

    static DataTable<InvoiceReading> table(Visit visit, List<InvoiceView> invoices) {
        List<InvoiceReading> rows = new InvoiceRoles(visit).read(invoices);
        boolean allOwn = rows.stream().allMatch(InvoiceReading::isBusiness);
        return DataTable.of(rows)
                .column("Invoice", InvoiceReading::link)
                .column(
                        "Business",
                        it -> allOwn ? Shown.NONE : it.name(it.invoice().business()))
                .column("Due", InvoiceReading::due)
                .amount("Amount", it -> it.money(it.invoice().amount()))
                .number("Outstanding", it -> it.outstanding().isZero() ? Shown.NONE : it.money(it.outstanding()))
                .status("Status", InvoiceReading::badge);
    }

    static void filters(FormDesign<Object> form) {
        form.order("status", "overdue", "number");
        form.input("number", "Invoice number");
        form.input("customerName", "Customer");
        form.input("taxId", "Customer's tax number");
        form.input("minAmount", "Amount from");
        form.input("maxAmount", "Amount up to");
        form.input("minRating", "Rated at least");
        form.input("disputeStatus", "Dispute");
        form.input("disputed", "Ever disputed");
        form.input("escrowStatus", "Advance");
        form.input("insuranceStatus", "Insurance");
    }

    private Screen screen() {
        PagedList<InvoiceView> list = new PagedList<>(roles.invoices().newestFirst(), InvoiceListPage::filters);
        Card rows = list.card(
                "",
                invoices -> table(visit, invoices)
                        .ifEmpty(
                                roles.maySell()
                                        ? "You have offered no invoice yet."
                                        : "There are no invoices to show yet."));
        Screen screen = roles.withTabs(new Screen("Invoices"))
                .state(
                        "A business gets an advance on an unpaid invoice from an investor, and repays it with a return by the due date.")
                .next(Action.command("Offer an invoice", "/invoices").onlyIf(roles.maySell()))
                .next(Action.link("Find an invoice to fund", InvoiceMarketPage.PATH)
                        .onlyIf(roles.mayBid()))
                .next(Action.link("Open the queue", VerificationQueuePage.PATH).onlyIf(visit.has(Who.VERIFIER)))
                .offer(Action.link("Import invoices", "/import/invoices")
                        .onlyIf(roles.maySell() && visit.maySend("/invoices")))
                .more(Action.command("Process overdue invoices", "/system/scan-overdue-invoices"));
        boolean any = roles.invoices().hasAny();
        if (any) {
            figures(screen);
        }
        if (!any && !roles.isStaff()) {
            InvoiceOnboarding way = new InvoiceOnboarding(roles);
            screen.add(way.forBusiness()).add(way.forInvestor());
            return visit.parameters().isEmpty() ? screen : screen.add(rows);
        }
        screen.add(rows)
                .more(Action.command("Get verified as a business", "/businesses")
                        .onlyIf(roles.business().isEmpty()))
                .more(Action.command("Get verified as an investor", "/investors")
                        .onlyIf(roles.investor().isEmpty()));
        list.filtered()
                .filter(shown -> list.isFirstPage()
                        && shown.parameters().getOrDefault("status", "Funded").equals("Funded"))
                .map(shown -> roles.isStaff() && shown.parameters().isEmpty()
                        ? InvoiceAging.ofAll(visit)
                        : InvoiceAging.of(shown))
                .ifPresent(aging -> aging.charts().forEach(screen::add));
        return screen;
    }

    private void figures(Screen screen) {
        Lookup<InvoiceView> open = roles.invoices().with("status", InvoiceStatus.Verified);
        if (roles.isStaff()) {
            InvoiceAging aging = InvoiceAging.ofAll(visit);
            screen.figure("Outstanding, without defaults", aging.outstanding())
                    .figure("Of that, overdue", aging.overdue())
                    .figure("Open for bids", countOf(open))
                    .figure("To verify", countOf(roles.invoices().with("status", InvoiceStatus.Pending)));
            return;
        }
        boolean sells = roles.business().isPresent();
        boolean invests = roles.investor().isPresent();
        if (sells) {
            InvoiceAging owing = InvoiceAging.of(roles.invoicesAs("business"));
            screen.figure("You have to repay", owing.outstanding()).figure("Overdue from you", owing.overdue());
        }
        if (invests) {
            InvoiceAging owed = InvoiceAging.of(roles.invoicesAs("investor"));
            screen.figure("Due to you", owed.outstanding()).figure("Overdue to you", owed.overdue());
        }
        if (sells != invests) {
            screen.figure("Open for bids", countOf(open));
        }
    }
}
