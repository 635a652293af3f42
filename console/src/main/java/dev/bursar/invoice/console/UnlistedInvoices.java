package dev.bursar.invoice.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.ThingChooser;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Screen;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The ways to an invoice for staff who may act on it, but may not list it. */
@Component
@Order(21)
final class UnlistedInvoices implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.extend(
                        "/desk",
                        (screen, visit, id) -> screen.offer(new ThingChooser(visit)
                                .link("Record an invoice's payment", "/invoices/{id}/collect")
                                .onlyIf(visit.has(Who.TREASURER))))
                .extend("/", (screen, visit, id) -> addForSigner(screen, visit));
    }

    private static void addForSigner(Screen screen, Visit visit) {
        if (visit.isSigner() && !new InvoiceRoles(visit).isStaff()) {
            ThingChooser chooser = new ThingChooser(visit);
            screen.aside(new Card("Disputes and defaults")
                    .text(
                            "The signers decide these, but none is listed for you, since you cannot read other people's invoices. Ask a verifier or an auditor for the invoice's ID.")
                    .footer(chooser.link("Review a dispute", "/invoices/{id}/review-dispute"))
                    .footer(chooser.link("Resolve a dispute", "/invoices/{id}/resolve-dispute"))
                    .footer(chooser.link("Declare a default", "/invoices/{id}/mark-defaulted")));
        }
    }
}
