package dev.bursar.bank.console;

import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.Safeguarding;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Whether the bank holds all that customers are owed, and if not, why. */
record SafeguardingPage(Visit visit) {
    static final String PATH = "/audit/safeguarding";

    private record Reason(String what, String meaning, BigInteger amount) {}

    Screen screen() {
        String asked = visit.parameter("asset");
        List<String> assets = bankedAssets();
        Screen screen = new Screen("Safeguarding").printable();
        if (asked.isEmpty() && assets.isEmpty()) {
            // With no report to ask for, a list with the same readers decides who may look.
            visit.query("/bank-entries", BankEntryView.class).page(1);
            return screen.state(
                            "Once a bank account is connected, this shows whether it holds all that customers are owed.")
                    .next(Action.command("Open a bank account", "/bank-accounts"));
        }
        Safeguarding report = of(asked.isEmpty() ? assets.get(0) : asked);
        if (assets.size() > 1) {
            assets.forEach(asset -> screen.tab(Action.link(asset, PATH)
                    .with("asset", asked.isEmpty() && asset.equals(assets.get(0)) ? null : asset)));
        }
        boolean isShort = report.surplus().signum() < 0;
        List<Reason> reasons = List.of(
                new Reason("Treasury", "The operator's own money", report.treasury()),
                new Reason(
                        "Unexplained entries", "On a statement, and not yet assigned to anyone", report.unexplained()),
                new Reason(
                        "Debts",
                        "Taken back from customers who had spent it",
                        report.debts().negate()),
                new Reason(
                        "Recorded by hand",
                        "In the books, and on no statement yet",
                        report.recordedByHand().negate()));
        return screen.status(badge(report))
                .state(
                        isShort
                                ? "By its last statements, the bank holds %s less than customers are owed."
                                        .formatted(
                                                money(report, report.surplus().negate()))
                                : "By its last statements, the bank holds all the %s that customers are owed."
                                        .formatted(report.asset().value()))
                .figure("At the bank", money(report, report.atBank()))
                .figure("Owed to customers", money(report, report.owedToCustomers()))
                .figure(
                        isShort ? "Shortfall" : "Surplus",
                        money(report, report.surplus().abs()).toned(isShort ? Tone.BAD : Tone.GOOD))
                .next(BankDesk.uploadStatement(visit, null).onlyIf(isShort))
                .add(new Card(
                                "What makes up the difference",
                                DataTable.of(reasons)
                                        .column(
                                                "Item",
                                                reason -> Shown.text(reason.what())
                                                        .withNote(reason.meaning()))
                                        .amount("Amount", reason -> money(report, reason.amount()))
                                        .total("Amount", money(report, report.surplus())))
                        .about("As of " + visit.show().time(visit.now()) + '.'))
                .add(new Card(
                        "Bank accounts",
                        new BankAccountPages(visit)
                                .table(BankDesk.accounts(visit).stream()
                                        .filter(account -> account.asset().equals(report.asset()))
                                        .toList())));
    }

    Card summary() {
        return new Card(
                        "Safeguarding",
                        DataTable.of(reports())
                                .column(
                                        "Asset",
                                        report -> Shown.label(report.asset().value())
                                                .linkedTo(
                                                        PATH,
                                                        Map.of(
                                                                "asset",
                                                                report.asset().value())))
                                .number("At the bank", report -> money(report, report.atBank()))
                                .amount("Surplus", report -> money(report, report.surplus()))
                                .status("Status", SafeguardingPage::badge))
                .about("Whether the bank holds all that customers are owed.")
                .footer(Action.link("See the report", PATH));
    }

    List<Safeguarding> reports() {
        return bankedAssets().stream().map(this::of).toList();
    }

    private List<String> bankedAssets() {
        return BankDesk.accounts(visit).stream()
                .map(account -> account.asset().value())
                .distinct()
                .toList();
    }

    private Safeguarding of(String asset) {
        return visit.query(PATH, Safeguarding.class).with("asset", asset).one();
    }

    private Shown money(Safeguarding report, BigInteger amount) {
        return visit.show().money(amount, report.asset());
    }

    private static Shown badge(Safeguarding report) {
        return report.surplus().signum() < 0 ? Shown.badge("Shortfall", Tone.BAD) : Shown.badge("Covered", Tone.GOOD);
    }
}
