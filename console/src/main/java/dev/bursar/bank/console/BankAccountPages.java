package dev.bursar.bank.console;

import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.BankReconciliation;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import java.util.List;

/** The operator's bank accounts, each with how it agrees with the books. */
record BankAccountPages(Visit visit) {
    private static final int LATEST_ENTRIES = 6;

    Screen list() {
        PagedList<BankAccountView> accounts = new PagedList<>(visit.query("/bank-accounts", BankAccountView.class));
        return new Screen("Bank accounts")
                .state("Customers' money lies in these accounts. "
                        + (BankDesk.isOpenTo(visit)
                                ? "Upload each statement, and Bursar matches its entries to customers and payouts."
                                : "You can pay into any of them."))
                .next(BankDesk.uploadStatement(visit, null))
                .next(Action.command("Open a bank account", "/bank-accounts"))
                .next(Action.link("Add money", AddMoneyPage.PATH).onlyIf(BankDesk.servesAsCustomer(visit)))
                .add(accounts.card(
                        "",
                        items -> table(items)
                                .ifEmpty("No bank account is connected yet. The admin opens one with its IBAN.")));
    }

    DataTable<BankAccountView> table(List<BankAccountView> accounts) {
        Show show = visit.show();
        return DataTable.of(accounts)
                .column(
                        "Account",
                        account -> Shown.link(
                                        BankWords.nameOf(account), account.id().source())
                                .withNote(account.holderName()))
                .column("Last statement", account -> show.date(account.statementDate()))
                .amount("At the bank", account -> show.money(account.bankBalance(), account.asset()))
                .status("Status", this::badge);
    }

    Screen reconciliation(String id) {
        return reconciled(
                visit.query("/bank-accounts/" + id + "/reconciliation", BankReconciliation.class)
                        .one(),
                visit.query("/bank-accounts/" + id, BankAccountView.class).one());
    }

    Screen one(String id) {
        BankAccountView account =
                visit.query("/bank-accounts/" + id, BankAccountView.class).one();
        return visit.query(account.id().source() + "/reconciliation", BankReconciliation.class)
                .ifReadable()
                .map(books -> reconciled(books, account))
                .orElseGet(() -> heading(account)
                        .state("You can add money by a transfer to this account, with your payment reference.")
                        .next(Action.link("Add money", AddMoneyPage.PATH).with("asset", account.asset()))
                        .add(details(account)));
    }

    private Screen reconciled(BankReconciliation books, BankAccountView account) {
        Show show = visit.show();
        long unmatched = BankDesk.unmatchedIn(account);
        return heading(account)
                .status(badge(account))
                .state(
                        books.statementDate() == null
                                ? "No statement has been uploaded yet. Download one from your bank as camt.053, MT940, CSV or Excel."
                                : "The last statement is of %s. %s"
                                        .formatted(
                                                show.date(books.statementDate()),
                                                unmatched == 0
                                                        ? "Every entry is explained."
                                                        : "%s still to be explained, the oldest from %s."
                                                                .formatted(
                                                                        Words.count(
                                                                                unmatched, "entry is", "entries are"),
                                                                        show.date(books.oldestUnmatched()))))
                .figure("At the bank", show.money(books.bankBalance(), books.asset()))
                .figure("Came in, unexplained", show.money(books.unmatchedCredits(), books.asset()))
                .figure("Went out, unexplained", show.money(books.unmatchedDebits(), books.asset()))
                .figure("Payouts on their way", show.money(books.payoutsInTransit(), books.asset()))
                .next(BankDesk.explain(unmatched, account.id()).onlyIf(visit.has(Who.TREASURER)))
                .next(BankDesk.uploadStatement(visit, account.id()))
                .more(BankDesk.makeFile(account.id()))
                .more(BankDesk.uploadAnswer(visit, account.id()))
                .add(visit.query("/bank-entries", BankEntryView.class)
                        .with("bankAccount", account.id())
                        .newestFirst()
                        .excerpt("Latest entries", LATEST_ENTRIES, new BankEntryListPage(visit)::narrowTable))
                .add(new BankPayoutListPage(visit).waiting(account.id()))
                .add(new Timeline(visit).of(account.id()).folded())
                .aside(details(account)
                        .footer(Action.link("Safeguarding", SafeguardingPage.PATH)
                                .with("asset", account.asset())));
    }

    private static Screen heading(BankAccountView account) {
        return new Screen(BankWords.nameOf(account)).below("Bank accounts", "/bank-accounts");
    }

    private static Card details(BankAccountView account) {
        return new Card(
                "Details",
                new Facts()
                        .add("Account holder", account.holderName())
                        .add("IBAN", BankWords.iban(account.iban()))
                        .add("Account number", Shown.code(account.number()))
                        .add("BIC", Shown.code(account.bic()))
                        .add("ID", account.id().value()));
    }

    private Shown badge(BankAccountView account) {
        long unmatched = BankDesk.unmatchedIn(account);
        if (!BankDesk.isOpenTo(visit)) {
            return Shown.NONE;
        }
        return account.statementDate() == null
                ? Shown.badge("No statement yet", Tone.NEUTRAL)
                : unmatched == 0
                        ? Shown.badge("Reconciled", Tone.GOOD)
                        : Shown.badge(Shown.count(unmatched) + " to explain", Tone.WARNING);
    }
}
