package dev.bursar.bank.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bank's part of the treasurer's desk. */
record BankDesk(Visit visit) {
    private static final int MOST_ACCOUNTS = 50;

    static List<BankAccountView> accounts(Visit visit) {
        return visit.query("/bank-accounts", BankAccountView.class).first(MOST_ACCOUNTS);
    }

    static boolean isOpenTo(Visit visit) {
        return visit.has(Who.TREASURER) || visit.readsEverything();
    }

    static boolean isInUse(Visit visit) {
        return isOpenTo(visit) && !accounts(visit).isEmpty();
    }

    static boolean servesAsCustomer(Visit visit) {
        return !isOpenTo(visit) && !accounts(visit).isEmpty();
    }

    static long unmatchedIn(BankAccountView account) {
        return requireNonNullElse(account.unmatchedCount(), 0L);
    }

    /** Without an account, the upload's own form asks for one. */
    static Action uploadStatement(Visit visit, @Nullable BankAccountId account) {
        return upload(visit, "Upload a statement", "bank-statement", account);
    }

    static Action uploadAnswer(Visit visit, @Nullable BankAccountId account) {
        return upload(visit, "Upload the bank's answer", "payment-status", account);
    }

    static Action explain(long count, @Nullable BankAccountId account) {
        return Action.link("Explain " + Words.count(count, "entry", "entries"), "/bank-entries")
                .with("bankAccount", account)
                .onlyIf(count > 0);
    }

    static Action makeFile(BankAccountId account) {
        return Action.command("Make a payment file", "/payment-files").with("bankAccount", account);
    }

    private static Action upload(Visit visit, String text, String kind, @Nullable BankAccountId account) {
        List<BankAccountView> all = accounts(visit);
        return Action.link(text, "/import/" + kind)
                .with(
                        "bankAccount",
                        account == null && all.size() == 1 ? all.get(0).id() : account)
                .onlyIf(visit.has(Who.TREASURER) && !all.isEmpty());
    }

    void addTo(Screen screen) {
        if (!isOpenTo(visit)) {
            return;
        }
        List<BankAccountView> accounts = accounts(visit);
        if (accounts.isEmpty()) {
            screen.add(new Card("Bank")
                    .text(
                            "No bank account is connected yet. Once the admin opens one, its statements and payouts appear here.")
                    .offer(Action.command("Open a bank account", "/bank-accounts")));
            return;
        }
        long unmatched = accounts.stream().mapToLong(BankDesk::unmatchedIn).sum();
        PayoutTally waiting = PayoutTally.of(visit, PayoutStatus.Requested, null);
        screen.figure("Bank entries to explain", Shown.count(unmatched).linkedTo("/bank-entries"))
                .figure("Payouts waiting", waiting.figure())
                .next(explain(unmatched, null).onlyIf(visit.has(Who.TREASURER)));
        waiting.payouts().stream().findFirst().ifPresent(oldest -> screen.next(makeFile(oldest.bankAccount())));
        screen.next(uploadStatement(visit, null))
                .add(new Card("Bank accounts", new BankAccountPages(visit).table(accounts)))
                .add(new BankPayoutListPage(visit).waiting(null))
                .add(new PaymentFilePages(visit).open())
                .add(new BankPayoutListPage(visit).cameBackLately())
                .add(new PayoutAccountCards(visit).toConfirm())
                .add(new SafeguardingPage(visit).summary());
    }
}
