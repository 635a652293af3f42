package dev.bursar.bank.console;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The oldest payouts in a status. A sum of them says so when there are more. */
record PayoutTally(Visit visit, List<BankPayoutView> payouts, boolean cut) {
    private static final int MOST = 100;

    static PayoutTally of(Visit visit, PayoutStatus status, @Nullable BankAccountId account) {
        List<BankPayoutView> found = visit.query("/payouts", BankPayoutView.class)
                .with("status", status)
                .with("bankAccount", account)
                .first(MOST + 1);
        return new PayoutTally(visit, found.stream().limit(MOST).toList(), found.size() > MOST);
    }

    String count() {
        return (cut ? "more than " : "") + Words.count(payouts.size(), "payout");
    }

    /** Their sum where that is whole and in one asset, and otherwise their number. */
    Shown figure() {
        if (payouts.isEmpty()) {
            return Shown.label("None");
        }
        if (cut || payouts.stream().map(BankPayoutView::asset).distinct().count() != 1) {
            return cut ? Shown.label("Over " + MOST) : Shown.count(payouts.size());
        }
        BigInteger sum =
                payouts.stream().map(payout -> payout.amount().value()).reduce(BigInteger.ZERO, BigInteger::add);
        return visit.show().money(sum, payouts.get(0).asset()).withNote(count());
    }
}
