package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;
import java.util.List;
import java.util.stream.Stream;

/** All that waits for a verifier, the oldest first. */
record VerificationQueuePage(Visit visit) {
    static final String PATH = "/verification";
    private static final int ROWS = 10;

    Screen screen() {
        InvoiceRoles roles = new InvoiceRoles(visit);
        Refusal.require(roles.isStaff(), CommonError.Unauthorized, "This page is for verifiers.");
        Lookup<KycView> businesses = visit.query("/businesses", KycView.class).with("status", KycStatus.Pending);
        Lookup<InvestorView> investors =
                visit.query("/investors", InvestorView.class).with("status", KycStatus.Pending);
        Lookup<InvoiceView> pending = roles.invoices().with("status", InvoiceStatus.Pending);
        Lookup<InvoiceView> held = roles.invoices().with("escrowStatus", EscrowStatus.Held);
        return new Screen("Verification")
                .state(
                        Stream.of(businesses, investors, pending, held).anyMatch(Lookup::hasAny)
                                ? "These wait for a verifier. The oldest come first."
                                : "Nothing waits for a verifier.")
                .figure("Advances to release", InvoiceListPage.countOf(held))
                .figure("Invoices", InvoiceListPage.countOf(pending))
                .figure("Businesses", InvoiceListPage.countOf(businesses))
                .figure("Investors", InvoiceListPage.countOf(investors))
                .add(held.excerpt(
                        "Advances to release",
                        ROWS,
                        items -> invoices(roles.read(items), "Release", "release-escrow")
                                .amount("Advance", it -> it.money(it.advance()))))
                .add(pending.excerpt(
                        "Invoices to verify",
                        ROWS,
                        items -> invoices(roles.read(items), "Verify", "verify")
                                .amount("Amount", it -> it.money(it.invoice().amount()))))
                .add(businesses.excerpt("Businesses to verify", ROWS, files -> applicants(files, "/businesses/")))
                .add(investors.excerpt(
                        "Investors to verify",
                        ROWS,
                        items ->
                                applicants(items.stream().map(InvestorView::kyc).toList(), "/investors/")));
    }

    private DataTable<InvoiceReading> invoices(List<InvoiceReading> rows, String text, String verb) {
        return DataTable.of(rows)
                .column("Invoice", InvoiceReading::link)
                .column("Business", it -> it.name(it.invoice().business()).withNote(it.record()))
                .column("Waiting since", it -> visit.show().day(it.lastStep()))
                .status("Status", it -> it.isDisputed() || it.isOverdue() ? it.badge() : Shown.NONE)
                .actions(it -> List.of(it.command(text, verb)
                        .onlyIf(visit.has(Who.VERIFIER) && !it.isBusiness() && !it.isDisputed())));
    }

    private DataTable<KycView> applicants(List<KycView> files, String register) {
        return DataTable.of(files)
                .column("Applicant", file -> KycListPages.link(visit, register, file))
                .column("Sent", file -> Shown.text(InvoiceWords.cut(requireNonNullElse(file.kycData(), ""), 80)))
                .column("Waiting since", file -> visit.show().day(file.submittedAt()))
                .actions(file ->
                        List.of(Action.link("Review", register + file.id().value())));
    }
}
