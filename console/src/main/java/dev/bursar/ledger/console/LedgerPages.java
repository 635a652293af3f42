package dev.bursar.ledger.console;

import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.CorrectionCommand.Reverse;
import dev.bursar.ledger.api.LedgerCommand.RegisterAsset;
import dev.bursar.ledger.api.Reversal;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(1)
final class LedgerPages implements ProductPages {
    private static final int MOST_FOUND = 10;

    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.OWN, "Statement", "/accounts", "receipt")
                .when(visit -> new PartyMoney(visit, visit.party()).hasStatement());
        site.menu(MenuEntry.Heading.TREASURY, "Debts", "/debts", "exclamation-diamond")
                .whenListed();
        site.menu(MenuEntry.Heading.TREASURY, "Reversals", "/reversals", "arrow-counterclockwise")
                .when(visit -> KindTotals.areOpenTo(visit)
                        && visit.query("/reversals", Reversal.class).hasAny());
        site.menu(MenuEntry.Heading.INSTALLATION, "Assets", "/assets", "coin").when(Visit::readsEverything);
        site.picker(Account.class, new AccountPicker())
                .picker(
                        AssetId.class,
                        (visit, typed) -> AssetFilter.ofAll(visit).options());
        site.page("/accounts", (visit, id) -> new StatementFinder(visit).screen())
                .page(
                        "/accounts/{id}",
                        (visit, id) -> new AccountPage(
                                        visit,
                                        visit.query("/accounts/" + id, AccountBalances.class)
                                                .one())
                                .screen())
                .page("/assets", (visit, id) -> AssetListPage.of(visit))
                .page("/debts", (visit, id) -> DebtListPage.of(visit))
                .page("/reversals", (visit, id) -> ReversalScreens.list(visit))
                .page("/reversals/{id}", ReversalScreens::one)
                .extend("/", (screen, visit, id) -> new PartyMoney(visit, visit.party()).addToHome(screen))
                .extend(
                        "/parties/{id}",
                        (screen, visit, id) -> new PartyMoney(visit, new PartyId(id)).addToParty(screen));
        LedgerWords.describe(site.words());
        TransferForms.describe(site);
        TreasuryForms.describe(site);
        DebtForms.describe(site);
        site.form(Reverse.class, "Reverse the payment", ReversalForm::design);
        site.form(RegisterAsset.class, "Add an asset", AssetForm::design);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return new DebtTasks(visit).all();
    }

    /** No index holds all accounts' references, so this looks in the visitor's own, and for staff in what came from outside. */
    @Override
    public List<Found> search(Visit visit, String text) {
        return Stream.of(visit.party().account(), Account.WORLD)
                .flatMap(account -> visit
                        .query("/accounts/" + account.value() + "/entries", StatementEntry.class)
                        .with("reference", text)
                        .first(MOST_FOUND)
                        .stream())
                .map(entry -> new Found(
                        Shown.link(
                                visit.show()
                                        .money(entry.amount().abs(), entry.asset())
                                        .text(),
                                "/events/" + entry.position()),
                        "Payment",
                        Shown.text(visit.show().day(entry.time()) + ", with "
                                + visit.show().account(entry.counterparty()))))
                .toList();
    }

    @Override
    public List<SetUpStep> setUp(Visit visit) {
        return List.of(new SetUpStep(
                20,
                "Add an asset",
                "Every amount is in an asset, such as USD or EUR.",
                visit.query("/assets", Asset.class).hasAny(),
                Action.command("Add an asset", "/assets")));
    }
}
