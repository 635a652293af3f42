package dev.bursar.bank.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.BankReconciliation;
import dev.bursar.bank.api.PaymentFileView;
import dev.bursar.bank.api.PayoutAccountView;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What waits at the bank, for a party and for a treasurer. */
record BankTasks(Visit visit) {
    /** How long a payout that came back is news. */
    private static final Duration NEWS = Duration.ofDays(14);

    List<Task> all() {
        List<BankAccountView> accounts = BankDesk.accounts(visit);
        if (accounts.isEmpty()) {
            return List.of();
        }
        Stream<Task> own = Stream.concat(cameBack(), newAccount());
        return (visit.has(Who.TREASURER)
                        ? Stream.of(
                                        own,
                                        accounts.stream().flatMap(this::toExplain),
                                        accounts.stream().flatMap(this::toSend),
                                        accounts.stream().flatMap(this::unconfirmed),
                                        toConfirm(),
                                        shortfalls(accounts))
                                .flatMap(each -> each)
                        : own)
                .toList();
    }

    /** Asking for another payout deals with those before it. */
    private Stream<Task> cameBack() {
        List<BankPayoutView> latest = visit.query("/payouts", BankPayoutView.class)
                .with("party", visit.party())
                .newestFirst()
                .first(Task.MOST_OF_A_KIND);
        return latest.stream()
                .filter(BankPayoutListPage::cameBack)
                .map(payout -> Task.of(
                                BankPayoutListPage.cameBackAt(payout),
                                "Your payout came back",
                                BankWords.reason(payout.reason()) + ". The money is in your balance again.",
                                payout.id().source())
                        .worth(visit.show()
                                .money(requireNonNullElse(payout.returnedAmount(), payout.amount()), payout.asset()))
                        .toned(Tone.BAD)
                        .doneBy(PayoutAccountCards.set("Check your account", visit.party())))
                .filter(task -> task.since().isAfter(visit.now().minus(NEWS))
                        && !latest.get(0).requestedAt().isAfter(task.since()));
    }

    private Stream<Task> newAccount() {
        PayoutAccountCards cards = new PayoutAccountCards(visit);
        return cards.of(visit.party()).filter(cards::isWaiting).stream()
                .map(account -> Task.of(
                                account.usableAt().minus(PayoutAccountCards.WAIT),
                                "Payouts to your account " + BankWords.ending(account.iban()),
                                "A new payout account waits for a day. If you did not set this one, change it now.",
                                visit.party().source() + "/payout-account")
                        .heldUntil(visit.show().time(account.usableAt())));
    }

    private Stream<Task> toExplain(BankAccountView account) {
        long count = BankDesk.unmatchedIn(account);
        if (count == 0) {
            return Stream.empty();
        }
        BankReconciliation books = visit.query(account.id().source() + "/reconciliation", BankReconciliation.class)
                .one();
        return Stream.of(Task.of(
                        startOf(books.statementDate()),
                        Words.count(count, "bank entry", "bank entries") + " to explain",
                        "On the %s, the oldest from %s."
                                .formatted(
                                        BankWords.nameOf(account), visit.show().date(books.oldestUnmatched())),
                        "/bank-entries")
                .worth(visit.show()
                        .money(books.unmatchedCredits().add(books.unmatchedDebits()), account.asset())
                        .withNote(
                                books.unmatchedCredits().signum() > 0
                                                && books.unmatchedDebits().signum() > 0
                                        ? "in and out"
                                        : null))
                .toned(Tone.WARNING)
                .doneBy(Action.link("Explain", "/bank-entries").with("bankAccount", account.id())));
    }

    private Stream<Task> toSend(BankAccountView account) {
        PayoutTally waiting = PayoutTally.of(visit, PayoutStatus.Requested, account.id());
        return waiting.payouts().stream()
                .limit(1)
                .map(oldest -> Task.of(
                                oldest.requestedAt(),
                                Words.capitalized(waiting.count()) + " to send",
                                "From the %s. The oldest was asked for %s."
                                        .formatted(
                                                BankWords.nameOf(account),
                                                visit.show().fromNow(oldest.requestedAt())),
                                "/payouts")
                        .doneBy(BankDesk.makeFile(account.id())))
                .map(task -> waiting.cut() ? task : task.worth(waiting.figure().withNote(null)));
    }

    /** A payout that the next day's statement should have shown. */
    private Stream<Task> unconfirmed(BankAccountView account) {
        return visit
                .query("/payouts", BankPayoutView.class)
                .with("bankAccount", account.id())
                .with("status", PayoutStatus.Sent)
                .first(1)
                .stream()
                .map(oldest -> visit.query(requireNonNull(oldest.paymentFile()).source(), PaymentFileView.class)
                        .one())
                .filter(file -> file.executionDate().isBefore(LocalDate.ofInstant(visit.now(), visit.zone())))
                .map(file -> Task.of(
                                startOf(file.executionDate().plusDays(1)),
                                "Sent payouts are on no statement yet",
                                "%s was to be paid on %s."
                                        .formatted(
                                                visit.show().name(file.id()),
                                                visit.show().date(file.executionDate())),
                                file.id().source())
                        .doneBy(BankDesk.uploadStatement(visit, account.id())));
    }

    private Stream<Task> toConfirm() {
        List<PayoutAccountView> waiting = new PayoutAccountCards(visit).waiting();
        if (waiting.size() > Task.MOST_OF_A_KIND) {
            return Stream.of(Task.of(
                    visit.now(),
                    "New payout accounts to confirm",
                    "More than " + Task.MOST_OF_A_KIND + " customers have set one in the last day.",
                    "/payouts"));
        }
        return waiting.stream()
                .map(account -> Task.of(
                                account.usableAt().minus(PayoutAccountCards.WAIT),
                                "Confirm the payout account of " + visit.show().name(account.party()),
                                "Otherwise it can be used from " + visit.show().time(account.usableAt()) + '.',
                                account.party().source() + "/payout-account")
                        .doneBy(PayoutAccountCards.confirm(account.party())));
    }

    private Stream<Task> shortfalls(List<BankAccountView> accounts) {
        return new SafeguardingPage(visit)
                .reports().stream()
                        .filter(report -> report.surplus().signum() < 0)
                        .map(report -> {
                            LocalDate last = accounts.stream()
                                    .filter(account -> account.asset().equals(report.asset()))
                                    .flatMap(account -> Stream.ofNullable(account.statementDate()))
                                    .max(Comparator.naturalOrder())
                                    .orElse(null);
                            return Task.of(
                                            startOf(last),
                                            "The bank holds less "
                                                    + report.asset().value() + " than customers are owed",
                                            last == null
                                                    ? "No statement has been uploaded yet."
                                                    : "The last statement is of "
                                                            + visit.show().date(last) + '.',
                                            SafeguardingPage.PATH)
                                    .worth(visit.show().money(report.surplus().negate(), report.asset()))
                                    .toned(Tone.BAD)
                                    .doneBy(Action.link("See why", SafeguardingPage.PATH)
                                            .with("asset", report.asset()));
                        });
    }

    private Instant startOf(@Nullable LocalDate day) {
        return day == null ? visit.now() : day.atStartOfDay(visit.zone()).toInstant();
    }
}
