package dev.bursar.ledger.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.CorrectionEvent.DebtSettled;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerCommand.Transfer;
import dev.bursar.ledger.api.LedgerCommand.WithdrawFunds;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.ledger.api.StatementOrder;
import dev.bursar.party.api.PartyId;
import java.util.Map;
import java.util.stream.Stream;

/** Money that a party sends, receives from outside, or takes out. */
final class TransferForms {
    private static final int RECENT_ENTRIES = 50;

    private TransferForms() {}

    static void describe(SitePlan site) {
        site.form(Transfer.class, "Send money", TransferForms::transfer).unlisted();
        site.form(Fund.class, "Fund", TransferForms::fund).unlisted();
        site.form(WithdrawFunds.class, "Record a withdrawal", TransferForms::withdraw)
                .unlisted();
    }

    /** The inputs that every payment has, beside the account's balances. It opens in the asset that was used last, of those that the account holds. */
    static void amountFrom(FormDesign<?> form, Account account, String heading) {
        form.order("to", "amount", "asset", "reference")
                .aside(new Card(heading, PartyMoney.factsOf(form.visit(), account)));
        form.input("amount", "Amount");
        form.input("reference", "Reference").hint("It is shown on the statement.");
        Map<AssetId, Amount> held = PartyMoney.balancesOf(form.visit(), account);
        Stream<AssetId> used = recent(form.visit(), account)
                .map(StatementEntry::asset)
                .filter(asset -> held.getOrDefault(asset, Amount.ZERO).isPositive());
        form.input("asset", "Asset")
                .value(Stream.concat(used, held.keySet().stream()).findFirst().orElse(null));
    }

    private static void transfer(FormDesign<Transfer> form) {
        Visit visit = form.visit();
        Show show = form.show();
        PartyId payer = new PartyId(form.id());
        boolean own = visit.is(payer);
        String who = own ? "You" : show.name(payer).text();
        form.intro("Send money to someone else with an account here. It arrives at once, and there is no fee.");
        amountFrom(form, payer.account(), own ? "You have" : "Balances");
        InputDesign to = form.input("to", "To").picker(Picker.ofPartiesBut(payer));
        if (!KindTotals.areOpenTo(visit) && visit.forCustomers().isEmpty()) {
            to.picker((any, typed) -> recentPayees(visit, payer))
                    .hint("Pick someone you have dealt with, or type the id that they gave you.");
        }
        form.will((command, effects) -> "%s will send %s to %s, and have %s left."
                        .formatted(
                                who,
                                show.money(command.amount(), command.asset()),
                                show.name(command.to()),
                                left(form, payer, command.asset(), command.amount())))
                .did((command, effects) -> "%s sent %s to %s."
                        .formatted(who, show.money(command.amount(), command.asset()), show.name(command.to())));
    }

    private static void fund(FormDesign<Fund> form) {
        Show show = form.show();
        PartyId party = new PartyId(form.id());
        form.intro(
                "Record money that has arrived for %s from outside Bursar. Money that comes in on an uploaded bank statement needs no funding."
                        .formatted(show.name(party)));
        amountFrom(form, party.account(), "Balances");
        form.will((command, effects) -> "%s will receive %s from outside Bursar.%s"
                        .formatted(
                                show.name(party),
                                show.money(command.amount(), command.asset()),
                                towardsDebt(show, effects, "will go")))
                .did((command, effects) -> "%s received %s.%s"
                        .formatted(
                                show.name(party),
                                show.money(command.amount(), command.asset()),
                                towardsDebt(show, effects, "went")))
                .inWords(command ->
                        "Fund %s with %s".formatted(show.name(party), show.money(command.amount(), command.asset())));
    }

    private static void withdraw(FormDesign<WithdrawFunds> form) {
        Show show = form.show();
        PartyId party = new PartyId(form.id());
        String whose = form.visit().is(party) ? "your account" : "the account of " + show.name(party);
        form.intro("Record money that is paid out by hand, outside Bursar. This sends nothing to a bank.");
        amountFrom(form, party.account(), "Balances");
        form.will((command, effects) -> "%s will leave %s, and %s will be left."
                        .formatted(
                                show.money(command.amount(), command.asset()),
                                whose,
                                left(form, party, command.asset(), command.amount())))
                .warn(
                        "The money leaves the books, and Bursar pays it to no bank account. Only a treasurer can put it back.")
                .did((command, effects) ->
                        "%s was withdrawn from %s.".formatted(show.money(command.amount(), command.asset()), whose));
    }

    private static Shown left(FormDesign<?> form, PartyId party, AssetId asset, Amount paid) {
        AccountBalances account = form.visit()
                .query(AccountPage.pathOf(party.account()), AccountBalances.class)
                .one();
        return form.show()
                .money(
                        account.balances()
                                .getOrDefault(asset.value(), Amount.ZERO)
                                .minus(paid),
                        asset);
    }

    private static String towardsDebt(Show show, Effects effects, String verb) {
        return effects.first(DebtSettled.class)
                .map(settled ->
                        " %s %s to settle their debt.".formatted(show.money(settled.amount(), settled.asset()), verb))
                .orElse("");
    }

    private static Picker.Options recentPayees(Visit visit, PartyId payer) {
        return new Picker.Options(
                recent(visit, payer.account())
                        .flatMap(entry -> Stream.ofNullable(entry.counterparty().party()))
                        .distinct()
                        .map(party -> Choice.of(party, visit.show().name(party)))
                        .toList(),
                false);
    }

    private static Stream<StatementEntry> recent(Visit visit, Account account) {
        return visit
                .query(AccountPage.pathOf(account) + "/entries", StatementEntry.class)
                .with("order", StatementOrder.desc)
                .first(RECENT_ENTRIES)
                .stream();
    }
}
