package dev.bursar.invoice.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.InvoiceSettings;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;

/** What invoices add to the home page, a party's page and the installation's. */
final class InvoiceSummaryCards {
    private InvoiceSummaryCards() {}

    static void addToHome(Screen screen, Visit visit) {
        InvoiceRoles roles = new InvoiceRoles(visit);
        Facts facts = new Facts();
        roles.business()
                .ifPresent(file -> part(
                        facts,
                        visit,
                        file,
                        "As a business",
                        roles.businessPath(),
                        "To repay",
                        roles.invoicesAs("business")));
        roles.investor()
                .ifPresent(file -> part(
                        facts,
                        visit,
                        file,
                        "As an investor",
                        roles.investorPath(),
                        "Due to you",
                        roles.invoicesAs("investor")));
        screen.aside(new Card("Invoices", facts)
                        .footer(Action.link("Your invoices", "/invoices").onlyIf(roles.maySell()))
                        .footer(Action.link("Portfolio", roles.investorPath()).onlyIf(roles.mayBid()))
                        .footer(Action.link("Marketplace", InvoiceMarketPage.PATH)
                                .onlyIf(roles.mayBid())))
                .add(new NotificationsPage(visit).latest());
    }

    private static void part(
            Facts facts,
            Visit visit,
            KycView file,
            String part,
            String path,
            String label,
            Lookup<InvoiceView> invoices) {
        if (file.status() != KycStatus.Verified) {
            facts.add(part, visit.show().status(file.status()), Action.link("Open", path));
        }
        if (file.status() == KycStatus.Verified || invoices.hasAny()) {
            facts.add(label, InvoiceAging.of(invoices).outstanding());
        }
    }

    static void addToParty(Screen screen, Visit visit, String id) {
        Facts facts = new Facts();
        visit.query("/businesses/" + id, KycView.class)
                .ifReadable()
                .ifPresent(file -> facts.add(
                        "As a business", visit.show().status(file.status()), Action.link("Open", "/businesses/" + id)));
        visit.query("/investors/" + id, InvestorView.class)
                .ifReadable()
                .ifPresent(view -> facts.add(
                        "As an investor",
                        visit.show().status(view.kyc().status()),
                        Action.link("Open", "/investors/" + id)));
        screen.aside(new Card("Invoice financing", facts));
    }

    static void addToSystem(Screen screen, Visit visit) {
        InvoiceSettings settings = InvoiceReading.settings(visit).settings();
        screen.aside(new Card(
                        "Invoices",
                        new Facts()
                                .add("Platform fee", visit.show().percent(settings.platformFeeBps()))
                                .add("Service fees", settings.serviceFeesEnabled() ? "On" : "Off"))
                .footer(Action.link("Invoice settings", InvoiceSettingsPage.PATH)));
    }
}
