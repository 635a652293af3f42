package dev.bursar.invoice.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts that the visitor plays in invoice financing, and the pages that go with them. */
record InvoiceRoles(Visit visit) {
    String businessPath() {
        return BusinessId.of(visit.party()).source();
    }

    String investorPath() {
        return InvestorId.of(visit.party()).source();
    }

    Optional<KycView> business() {
        return visit.query(businessPath(), KycView.class).ifReadable();
    }

    Optional<KycView> investor() {
        return visit.query(investorPath(), InvestorView.class).ifReadable().map(InvestorView::kyc);
    }

    boolean maySell() {
        return business().filter(file -> file.status() == KycStatus.Verified).isPresent();
    }

    boolean mayBid() {
        return investor().filter(file -> file.status() == KycStatus.Verified).isPresent();
    }

    boolean isStaff() {
        return visit.readsEverything() || visit.has(Who.VERIFIER);
    }

    /** Under a multisig that is its signers, and not the admin. */
    boolean administers() {
        return visit.isSigner()
                || (visit.has(Who.ADMIN) && visit.multisig().owners().isEmpty());
    }

    Lookup<InvoiceView> invoices() {
        return visit.query("/invoices", InvoiceView.class);
    }
    /** The newest first, of those in which the visitor has this part. */
    Lookup<InvoiceView> invoicesAs(String part) {
        return invoices().with(part, visit.party()).newestFirst();
    }

    List<InvoiceReading> read(List<InvoiceView> invoices) {
        return invoices.stream()
                .map(invoice -> new InvoiceReading(visit, invoice))
                .toList();
    }

    Screen withTabs(Screen screen) {
        boolean invests = investor().isPresent();
        List<Action> tabs = Stream.of(
                        Action.link("Marketplace", InvoiceMarketPage.PATH).onlyIf(mayBid()),
                        Action.link("Portfolio", investorPath()).onlyIf(invests),
                        Action.link("Your bids", investorPath() + "/bids").onlyIf(invests),
                        Action.link("Your business", businessPath())
                                .onlyIf(business().isPresent()),
                        Action.link("Insured by you", InvoiceCoverPage.PATH)
                                .onlyIf(invoicesAs("insurer").hasAny()),
                        Action.link("Report", InvoiceReportPage.OF_ALL).onlyIf(visit.readsEverything()),
                        Action.link("Settings", InvoiceSettingsPage.PATH).onlyIf(isStaff() || administers()))
                .filter(Action::isPresent)
                .toList();
        if (!tabs.isEmpty()) {
            screen.tab(Action.link("Invoices", "/invoices"));
            tabs.forEach(screen::tab);
        }
        return screen;
    }
}
