package dev.bursar.accounting.console;

import dev.bursar.accounting.api.ChartAccount;
import dev.bursar.accounting.api.ChartOfAccounts;
import dev.bursar.accounting.api.SetChart;
import dev.bursar.core.api.Patch;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.ledger.console.KindTotals;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The accountant's own code and name for each kind of account. */
final class ChartOfAccountsPage {
    private static final String PATH = "/system/chart";

    private ChartOfAccountsPage() {}

    static Screen of(Visit visit) {
        List<ChartAccount> accounts =
                visit.query(PATH, ChartOfAccounts.class).one().accounts();
        List<String> lacking = new KindTotals(visit)
                .kinds().stream()
                        .filter(kind -> accounts.stream()
                                .noneMatch(account -> account.kind().equals(kind)))
                        .map(kind -> Words.lowered(KindTotals.nameOf(kind)))
                        .toList();
        Screen screen = BooksPage.screen()
                .state(
                        "Your accountant's own code and name for each kind of account. A journal for Xero or QuickBooks needs them, and the admin sets them.")
                .next(Action.command("Edit the chart", "/system/set-chart"))
                .add(new Card(
                        "",
                        DataTable.of(accounts)
                                .column("Kind of account", account -> Shown.text(KindTotals.nameOf(account.kind())))
                                .column("Code", account -> Shown.label(account.code()))
                                .column("Name", account -> Shown.text(account.name()))
                                .ifEmpty("No kind of account has a code yet.")));
        return accounts.isEmpty() || lacking.isEmpty()
                ? screen
                : screen.alert(
                        Tone.WARNING, "These have held money, and have no code yet: " + Words.listed(lacking) + '.');
    }

    static void design(FormDesign<SetChart> form) {
        Visit visit = form.visit();
        form.intro(
                        "Give each kind of account the code and the name that it has in your accounting program. This replaces the whole chart.")
                .did((command, effects) -> effects.events().isEmpty()
                        ? null
                        : "You saved the chart of accounts, with "
                                + Words.count(command.accounts().size(), "code") + '.')
                .then((command, effects) -> visit.query(PATH, ChartOfAccounts.class)
                        .ifReadable()
                        .map(any -> PATH)
                        .orElse(null))
                .inWords(command -> command.accounts().isEmpty()
                        ? "Empty the chart of accounts"
                        : "Set the chart of accounts to "
                                + Words.listed(command.accounts().stream()
                                        .map(account -> "%s %s for %s"
                                                .formatted(
                                                        account.code(),
                                                        account.name(),
                                                        Words.lowered(KindTotals.nameOf(account.kind()))))
                                        .toList()));
        form.order("accounts.kind", "accounts.code", "accounts.name").input("accounts.code", "Code");
        form.input("accounts.name", "Name");
        Stream<String> contracts = visit.site().collections().values().stream()
                .filter(ContractId.class::isAssignableFrom)
                .map(id -> ((ContractId) Shape.of(id).create("any")).account().kind());
        form.input("accounts.kind", "Kind of account")
                .blank("Choose…")
                .choices(Stream.of(
                                Stream.of("party", "treasury", "world", "debt"),
                                new KindTotals(visit).kinds().stream(),
                                contracts)
                        .flatMap(each -> each)
                        .distinct()
                        .map(kind -> new Choice(kind, KindTotals.nameOf(kind)))
                        .toList());
        ChartOfAccounts chart = visit.query(PATH, ChartOfAccounts.class).one();
        List<String> used = new KindTotals(visit).kinds();
        if (chart.accounts().isEmpty() && !used.isEmpty()) {
            form.input("accounts")
                    .value(used.stream()
                            .map(kind -> new Patch(Map.of("kind", kind, "name", KindTotals.nameOf(kind))))
                            .toList());
        } else {
            form.fill(chart);
        }
    }
}
