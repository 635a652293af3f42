package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.Insurance.InsuranceStatus;
import dev.bursar.invoice.api.InvoiceView;

/** The invoices that the visitor insures, or is asked to. */
final class InvoiceCoverPage {
    static final String PATH = "/invoice-insurance";

    private InvoiceCoverPage() {}

    static Screen of(Visit visit) {
        InvoiceRoles roles = new InvoiceRoles(visit);
        Lookup<InvoiceView> all = roles.invoicesAs("insurer");
        return roles.withTabs(new Screen("Insured by you"))
                .state(
                        "You lock cover for an investor and earn a premium. The cover comes back unless the invoice defaults.")
                .figure(
                        "Requests to answer",
                        InvoiceListPage.countOf(all.with("insuranceStatus", InsuranceStatus.Requested)))
                .figure("Insured now", InvoiceListPage.countOf(all.with("insuranceStatus", InsuranceStatus.Active)))
                .figure("Claims paid", InvoiceListPage.countOf(all.with("insuranceStatus", InsuranceStatus.Claimed)))
                .add(new PagedList<>(all, InvoiceListPage::filters)
                        .card(
                                "",
                                invoices -> DataTable.of(roles.read(invoices))
                                        .column("Invoice", InvoiceReading::link)
                                        .column("Due", InvoiceReading::due)
                                        .number(
                                                "Premium",
                                                it -> it.money(policy(it).premium()))
                                        .amount(
                                                "Cover",
                                                it -> it.money(policy(it).cover()))
                                        .number(
                                                "Paid out",
                                                it -> it.money(policy(it).claim()))
                                        .status(
                                                "Status",
                                                it -> visit.show()
                                                        .status(policy(it).status())
                                                        .withNote(it.isOverdue() ? "overdue" : null))
                                        .ifEmpty("No investor has asked you for cover.")));
    }

    static Insurance policy(InvoiceReading it) {
        return requireNonNull(it.invoice().insurance());
    }
}
