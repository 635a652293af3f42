package dev.bursar.bank.console;

import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.core.api.Target;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.present.MoneyFields;
import dev.bursar.core.query.QueryCatalog;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(90)
final class BankPages implements ProductPages {
    private final PayableCollections payables;

    BankPages(QueryCatalog queries) {
        payables = PayableCollections.in(queries);
    }

    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("bankAccount");
    }

    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.OWN, "Add money", AddMoneyPage.PATH, "plus-circle")
                .when(BankDesk::servesAsCustomer);
        site.menu(MenuEntry.Heading.OWN, "Payouts", "/payouts", "box-arrow-up-right")
                .when(BankDesk::servesAsCustomer);
        site.menu(MenuEntry.Heading.TREASURY, "Bank accounts", "/bank-accounts", "bank")
                .when(BankDesk::isOpenTo);
        site.menu(MenuEntry.Heading.TREASURY, "Bank entries", "/bank-entries", "list-check")
                .when(BankDesk::isInUse);
        site.menu(MenuEntry.Heading.TREASURY, "Payouts", "/payouts", "box-arrow-up-right")
                .when(BankDesk::isInUse);
        site.menu(MenuEntry.Heading.TREASURY, "Payment files", "/payment-files", "file-earmark-arrow-down")
                .when(BankDesk::isInUse);
        site.menu(MenuEntry.Heading.TREASURY, "Safeguarding", SafeguardingPage.PATH, "shield-check")
                .when(BankDesk::isInUse);
        site.page(AddMoneyPage.PATH, (visit, id) -> new AddMoneyPage(visit, payables).screen())
                .page("/bank-accounts", (visit, id) -> new BankAccountPages(visit).list())
                .page("/bank-accounts/{id}", (visit, id) -> new BankAccountPages(visit).one(id))
                .page(
                        "/bank-accounts/{id}/reconciliation",
                        (visit, id) -> new BankAccountPages(visit).reconciliation(id))
                .page("/bank-entries", (visit, id) -> new BankEntryListPage(visit).screen())
                .page(
                        "/bank-entries/{id}",
                        (visit, id) -> BankEntryPage.of(visit, id).screen())
                .page(
                        "/bank-entries/{id}/suggestions",
                        (visit, id) -> BankEntryPage.of(visit, id).screen())
                .page("/payouts", (visit, id) -> new BankPayoutListPage(visit).screen())
                .page(
                        "/payouts/{id}",
                        (visit, id) -> new BankPayoutPage(
                                        visit,
                                        visit.query("/payouts/" + id, BankPayoutView.class)
                                                .one())
                                .screen())
                .page("/parties/{id}/payout-account", (visit, id) -> new PayoutAccountCards(visit).screen(id))
                .page("/payment-files", (visit, id) -> new PaymentFilePages(visit).list())
                .page("/payment-files/{id}", (visit, id) -> new PaymentFilePages(visit).one(id))
                .page(SafeguardingPage.PATH, (visit, id) -> new SafeguardingPage(visit).screen())
                .extend("/", (screen, visit, id) -> new BankPayoutListPage(visit).addToHome(screen))
                .extend("/desk", (screen, visit, id) -> new BankDesk(visit).addTo(screen))
                .extend("/audit", (screen, visit, id) -> screen.add(new SafeguardingPage(visit).summary()))
                .extend(
                        "/parties/{id}",
                        (screen, visit, id) -> new PayoutAccountCards(visit).addToParty(screen, new PartyId(id)));
        payables.describe(site);
        BankWords.describe(site.words());
        BankEventWords.describe(site.words());
        BankAccountForms.describe(site);
        BankEntryForms.describe(site);
        BankPayoutForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return new BankTasks(visit).all();
    }

    @Override
    public List<Found> search(Visit visit, String text) {
        return new ReferenceSearch(visit).find(text);
    }

    @Override
    public List<Target> thingsKnownAs(Visit visit, String text) {
        return new ReferenceSearch(visit).contractsIn(text);
    }

    @Override
    public List<SetUpStep> setUp(Visit visit) {
        return List.of(new SetUpStep(
                40,
                "Connect a bank account",
                "Customers pay into it and are paid out from it. You upload its statements.",
                !BankDesk.accounts(visit).isEmpty(),
                Action.command("Open a bank account", "/bank-accounts")));
    }
}
