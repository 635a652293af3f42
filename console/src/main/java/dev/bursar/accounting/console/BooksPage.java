package dev.bursar.accounting.console;

import dev.bursar.core.api.Readers;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Filters;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.AccountBalance;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.ledger.api.TrialBalance;
import dev.bursar.ledger.console.DayRange;
import dev.bursar.ledger.console.KindTotals;
import dev.bursar.ledger.console.StatementFinder;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The books as they stood at the end of a day. */
final class BooksPage {
    private BooksPage() {}

    /** A page of the books, with the tabs that lead to the others. */
    static Screen screen() {
        return new Screen("Books")
                .tab(Action.link("Trial balance", "/audit"))
                .tab(Action.link("Balances", "/audit/balances"))
                .tab(Action.link("Movements", "/audit/movements"))
                .tab(Action.link("Chart of accounts", "/system/chart"));
    }

    static Screen trialBalance(Visit visit) {
        Show show = visit.show();
        Lookup<TrialBalance> query =
                visit.query("/audit/trial-balance", TrialBalance.class).with("zone", visit.zone());
        visit.queries().reader().requireAmong(Readers.AUDITORS_AND_TREASURERS);
        Filters filters = new Filters(
                visit, query.path(), Set.of("zone"), form -> dated(form).value(today(visit)));
        Optional<TrialBalance> answer =
                filters.answer(typed -> query.with(typed).one());
        Screen screen = screen().printable();
        Card card = new Card("Trial balance")
                .about(
                        "Debits are what came in from outside or is owed to you. Credits are what is held for parties, contracts and the treasury.");
        filters.form().ifPresent(card::add);
        answer.ifPresent(trial -> {
            screen.status(
                            trial.balanced()
                                    ? Shown.badge("Balanced", Tone.GOOD)
                                    : Shown.badge("Out of balance", Tone.BAD))
                    .state((trial.balanced() ? "Every asset's debits equal its credits" : "The books do not balance")
                            + when(visit, filters.parameters().orElse(Map.of()))
                            + '.');
            card.add(DataTable.of(trial.assets())
                    .column("Asset", totals -> Shown.label(totals.asset().value()))
                    .number("Debits", totals -> show.money(totals.debits(), totals.asset()))
                    .amount("Credits", totals -> show.money(totals.credits(), totals.asset()))
                    .status(
                            "Status",
                            totals -> totals.debits().equals(totals.credits())
                                    ? Shown.badge("Balanced", Tone.GOOD)
                                    : Shown.badge(
                                            "Out by "
                                                    + show.money(
                                                            totals.debits()
                                                                    .subtract(totals.credits())
                                                                    .abs(),
                                                            totals.asset()),
                                            Tone.BAD))
                    .ifEmpty("There was no asset yet."));
        });
        return screen.add(card)
                .add(new Card("Find a statement", new StatementFinder(visit).form())
                        .about("Of a party or a contract, by its name.")
                        .footer(Action.link("Treasury statement", "/accounts/treasury"))
                        .footer(Action.link("Money from and to the outside world", "/accounts/world")));
    }

    static Screen balances(Visit visit) {
        PagedList<AccountBalance> list = new PagedList<>(
                visit.query("/audit/balances", AccountBalance.class).with("zone", visit.zone()), form -> {
                    dated(form.order("asOf", "asset", "kind"));
                    form.input("kind", "Kind of account")
                            .choices(new KindTotals(visit)
                                    .kinds().stream()
                                            .map(kind -> new Choice(kind, KindTotals.nameOf(kind)))
                                            .toList());
                });
        return screen().printable()
                .state("The balance of each account"
                        + when(visit, list.filtered().map(Lookup::parameters).orElse(Map.of()))
                        + ". Empty accounts are left out, and money that came from outside is below zero.")
                .add(list.card(
                        "",
                        rows -> DataTable.of(rows)
                                .column("Account", row -> statementOf(visit, row))
                                .column("Kind", row -> Shown.text(KindTotals.nameOf(row.kind())))
                                .amount("Balance", row -> visit.show().money(row.balance(), row.asset()))
                                .ifEmpty("No account holds any money.")));
    }

    private static Shown statementOf(Visit visit, AccountBalance row) {
        String path = "/accounts/" + row.account().value();
        Shown name = visit.show().accountAlone(row.account());
        Map<String, String> parameters =
                new HashMap<>(Map.of("asset", row.asset().value()));
        if (!visit.parameter("asOf").isEmpty()) {
            parameters.put("to", visit.parameter("asOf"));
        }
        return visit.query(path, AccountBalances.class).ifReadable().isPresent()
                ? name.linkedTo(path, parameters)
                : name;
    }

    private static InputDesign dated(FormDesign<Object> form) {
        return form.title("Show").input("asOf", "At the end of").typedAs(Notation.date());
    }

    private static String when(Visit visit, Map<String, String> parameters) {
        return DayRange.end(parameters.getOrDefault("asOf", ""), false, visit.zone())
                .map(end -> end.lastSecond(visit.zone()))
                .filter(end -> end.isBefore(visit.now()))
                .map(end -> " on " + visit.show().time(end))
                .orElse(" now");
    }

    private static LocalDate today(Visit visit) {
        return LocalDate.ofInstant(visit.now(), visit.zone());
    }
}
