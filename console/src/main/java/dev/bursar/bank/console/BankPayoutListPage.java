package dev.bursar.bank.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.ledger.api.AssetId;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Payouts: a customer's own, or for the treasury everyone's. */
record BankPayoutListPage(Visit visit) {
    private static final int EXCERPT = 8;
    private static final int ON_HOME = 3;
    private static final Duration LATELY = Duration.ofDays(30);
    private static final int MOST_BALANCES = 2;

    Screen screen() {
        Card list = new PagedList<>(query().newestFirst(), form -> {
                    form.order("status");
                    form.input("party", "Customer");
                    if (!BankDesk.isOpenTo(visit)) {
                        Stream.of("party", "bankAccount", "paymentFile")
                                .forEach(name -> form.input(name).omit());
                    }
                })
                .card(
                        BankDesk.isOpenTo(visit) ? "All payouts" : "Your payouts",
                        items -> table(items)
                                .ifEmpty((BankDesk.isOpenTo(visit) ? "Nobody has" : "You have not")
                                        + " asked for a payout yet."));
        return BankDesk.isOpenTo(visit)
                ? forTreasury().add(list)
                : forCustomer().add(list);
    }

    void addToHome(Screen screen) {
        if (BankDesk.servesAsCustomer(visit)) {
            List<BankPayoutView> underWay =
                    query().with("party", visit.party()).newestFirst().first(Task.MOST_OF_A_KIND).stream()
                            .filter(payout ->
                                    payout.status() == PayoutStatus.Requested || payout.status() == PayoutStatus.Sent)
                            .limit(ON_HOME)
                            .toList();
            screen.offer(Action.link("Add money", AddMoneyPage.PATH))
                    .offer(Action.link("Pay out", "/payouts"))
                    .add(new Card("Payouts on their way", table(underWay))
                            .footer(Action.link("All payouts", "/payouts")));
        }
    }

    Card waiting(@Nullable BankAccountId account) {
        return query().with("status", PayoutStatus.Requested)
                .with("bankAccount", account)
                .excerpt("Payouts waiting for a file", EXCERPT, this::table);
    }

    /** The latest that failed or were returned, of the last month. */
    Card cameBackLately() {
        Instant since = visit.now().minus(LATELY);
        List<BankPayoutView> latest = Stream.of(PayoutStatus.Failed, PayoutStatus.Returned)
                .flatMap(status -> query().with("status", status).newestFirst().first(EXCERPT).stream())
                .filter(payout -> cameBackAt(payout).isAfter(since))
                .sorted(Comparator.comparing(BankPayoutListPage::cameBackAt).reversed())
                .limit(EXCERPT)
                .toList();
        return new Card("Payouts that came back", table(latest))
                .about("The money is in the customers' balances again.")
                .footer(query().with("status", PayoutStatus.Failed).link("All that failed"))
                .footer(query().with("status", PayoutStatus.Returned).link("All that were returned"));
    }

    static Instant cameBackAt(BankPayoutView payout) {
        return requireNonNull(payout.status() == PayoutStatus.Failed ? payout.failedAt() : payout.returnedAt());
    }

    DataTable<BankPayoutView> table(List<BankPayoutView> payouts) {
        Show show = visit.show();
        return DataTable.of(payouts)
                .column(
                        "To",
                        payout -> Shown.link(
                                        visit.is(payout.party())
                                                ? requireNonNullElse(payout.name(), "You")
                                                : show.name(payout.party()).text(),
                                        payout.id().source())
                                .withNote(payout.iban() == null ? null : "Account " + BankWords.ending(payout.iban())))
                .column("Asked for", payout -> show.day(payout.requestedAt()))
                .column("Why", payout -> cameBack(payout) ? Shown.text(BankWords.reason(payout.reason())) : Shown.NONE)
                .amount(
                        "Amount",
                        payout -> show.money(payout.amount(), payout.asset())
                                .withNote(
                                        payout.returnedAmount() == null
                                                        || payout.amount().equals(payout.returnedAmount())
                                                ? null
                                                : show.money(payout.returnedAmount(), payout.asset()) + " came back"))
                .status("Status", payout -> show.status(payout.status()));
    }

    static boolean cameBack(BankPayoutView payout) {
        return payout.status() == PayoutStatus.Failed || payout.status() == PayoutStatus.Returned;
    }

    /** What the visitor holds in each asset that has a bank account. */
    Map<AssetId, Amount> available() {
        Map<String, Amount> held = visit.query(
                        "/accounts/" + visit.party().account().value(), AccountBalances.class)
                .ifReadable()
                .map(AccountBalances::balances)
                .orElse(Map.of());
        Map<AssetId, Amount> available = new LinkedHashMap<>();
        BankDesk.accounts(visit)
                .forEach(account -> available.put(
                        account.asset(), held.getOrDefault(account.asset().value(), Amount.ZERO)));
        return available;
    }

    /** The first account in whose asset the visitor holds anything. */
    Optional<BankAccountView> likelyAccount() {
        Map<AssetId, Amount> available = available();
        return BankDesk.accounts(visit).stream()
                .filter(account ->
                        available.getOrDefault(account.asset(), Amount.ZERO).isPositive())
                .findFirst();
    }

    private Screen forCustomer() {
        PayoutAccountCards cards = new PayoutAccountCards(visit);
        Screen screen = new Screen("Payouts")
                .state("A payout sends money from your balance to your own bank account.")
                .next(PayoutAccountCards.set("Set your payout account", visit.party())
                        .onlyIf(cards.of(visit.party()).isEmpty()))
                .next(request());
        available().entrySet().stream()
                .limit(MOST_BALANCES)
                .forEach(held -> screen.figure("Your balance", visit.show().money(held.getValue(), held.getKey())));
        screen.figure(
                        "Waiting to be sent",
                        PayoutTally.of(visit, PayoutStatus.Requested, null).figure())
                .figure(
                        "Sent to the bank",
                        PayoutTally.of(visit, PayoutStatus.Sent, null).figure());
        return cards.of(visit.party()).isEmpty() ? screen : screen.aside(cards.card(visit.party()));
    }

    private Action request() {
        Optional<BankAccountView> account = likelyAccount();
        List<String> assets = available().keySet().stream().map(AssetId::value).toList();
        return Action.command("Ask for a payout", "/payouts")
                .with("bankAccount", account.map(BankAccountView::id).orElse(null))
                .closedIf(
                        account.isEmpty(),
                        assets.isEmpty()
                                ? "No bank account is connected to pay from yet."
                                : "Payouts are made in " + Words.listed(assets) + ", and you hold none.");
    }

    private Screen forTreasury() {
        PayoutTally waiting = PayoutTally.of(visit, PayoutStatus.Requested, null);
        PayoutTally sent = PayoutTally.of(visit, PayoutStatus.Sent, null);
        Screen screen = new Screen("Payouts")
                .state(
                        "Customers ask for payouts. A treasurer gathers them into a payment file for the bank, and a later statement shows them as paid.")
                .figure("Waiting for a file", waiting.figure())
                .figure("Sent, not yet on a statement", sent.figure());
        waiting.payouts().stream()
                .findFirst()
                .ifPresent(oldest -> screen.next(BankDesk.makeFile(oldest.bankAccount())));
        screen.offer(BankDesk.uploadAnswer(visit, null).onlyIf(!sent.payouts().isEmpty()))
                .more(request())
                .more(PayoutAccountCards.set("Set your own payout account", visit.party()));
        return screen.add(new PayoutAccountCards(visit).toConfirm()).add(new PaymentFilePages(visit).open());
    }

    private Lookup<BankPayoutView> query() {
        return visit.query("/payouts", BankPayoutView.class);
    }
}
