package dev.bursar.invoice.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.present.MoneyFields;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(20)
final class InvoicePages implements ProductPages {
    private static final int MOST_FOUND = 5;

    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("invoice");
    }

    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.PRODUCTS, "Invoices", "/invoices", "receipt")
                .when(InvoicePages::takesPart)
                .orToStart(visit -> true);
        site.menu(MenuEntry.Heading.PRODUCTS, "Invoice marketplace", InvoiceMarketPage.PATH, "basket")
                .when(visit -> new InvoiceRoles(visit).mayBid());
        site.menu(MenuEntry.Heading.PEOPLE, "Verification", VerificationQueuePage.PATH, "patch-check")
                .when(visit -> visit.has(Who.VERIFIER));
        site.menu(MenuEntry.Heading.PEOPLE, "Businesses", "/businesses", "shop")
                .when(visit -> new InvoiceRoles(visit).isStaff());
        site.menu(MenuEntry.Heading.PEOPLE, "Investors", "/investors", "briefcase")
                .when(visit -> new InvoiceRoles(visit).isStaff());
        site.page("/invoices", (visit, id) -> InvoiceListPage.of(visit))
                .page("/invoices/{id}", InvoicePage::of)
                .page("/invoices/{id}/bids", InvoiceBids::page)
                .page("/invoices/{id}/payments", InvoiceCards::paymentsPage)
                .page(InvoiceMarketPage.PATH, (visit, id) -> InvoiceMarketPage.of(visit))
                .page(InvoiceCoverPage.PATH, (visit, id) -> InvoiceCoverPage.of(visit))
                .page(VerificationQueuePage.PATH, (visit, id) -> new VerificationQueuePage(visit).screen())
                .page("/businesses", (visit, id) -> KycListPages.businesses(visit))
                .page("/businesses/{id}", KycPage::ofBusiness)
                .page("/businesses/{id}/report", (visit, id) -> new InvoiceReportPage(visit).of(new BusinessId(id)))
                .page("/investors", (visit, id) -> KycListPages.investors(visit))
                .page("/investors/{id}", KycPage::ofInvestor)
                .page("/investors/{id}/bids", KycListPages::bids)
                .page("/investors/{id}/report", (visit, id) -> new InvoiceReportPage(visit).of(new InvestorId(id)))
                .page(InvoiceReportPage.OF_ALL, (visit, id) -> new InvoiceReportPage(visit).ofAll())
                .page(InvoiceSettingsPage.PATH, (visit, id) -> new InvoiceSettingsPage(visit).screen())
                .extend("/", (screen, visit, id) -> InvoiceSummaryCards.addToHome(screen, visit))
                .extend("/parties/{id}", InvoiceSummaryCards::addToParty)
                .extend("/system", (screen, visit, id) -> InvoiceSummaryCards.addToSystem(screen, visit));
        NotificationsPage.describe(site);
        InvoiceWords.describe(site.words());
        InvoiceEventWords.describe(site.words());
        KycForms.describe(site);
        InvoiceListingForms.describe(site);
        InvoiceBidForms.describe(site);
        InvoiceRepaymentForms.describe(site);
        InvoiceProtectionForms.describe(site);
        InvoicePolicyForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        InvoiceRoles roles = new InvoiceRoles(visit);
        InvoiceTaskList list = new InvoiceTaskList(visit);
        new InvoiceTasks(visit, roles, list).gather();
        new InvoiceStaffTasks(visit, roles, list).gather();
        return list.all();
    }

    @Override
    public List<Found> search(Visit visit, String text) {
        InvoiceRoles roles = new InvoiceRoles(visit);
        return roles
                .read(Stream.of("number", "customerName", "taxId")
                        .flatMap(filter -> roles.invoices().with(filter, text).newestFirst().first(MOST_FOUND).stream())
                        .distinct()
                        .toList())
                .stream()
                .map(it -> new Found(
                        it.link(), "Invoice", it.money(it.invoice().amount()).withNote(it.badge())))
                .toList();
    }

    private static boolean takesPart(Visit visit) {
        InvoiceRoles roles = new InvoiceRoles(visit);
        return roles.isStaff()
                || roles.business().isPresent()
                || roles.investor().isPresent()
                || roles.invoices().hasAny();
    }
}
