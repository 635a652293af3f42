package dev.bursar.bank.imports;

import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.server.imports.ImportGuide;
import java.util.List;
import java.util.Optional;

final class PaymentStatusGuide implements ImportGuide {
    private static final int MOST_PAYOUTS_READ = 1_000;

    @Override
    public String title() {
        return "Payment status report";
    }

    @Override
    public String contents() {
        return "Your bank's answer to a payment file, a pain.002. The payouts that it rejects fail, and the rows and the sum count only those.";
    }

    @Override
    public boolean isFor(Visit visit) {
        return visit.has(Who.TREASURER);
    }

    @Override
    public List<Input> options(Visit visit) {
        return List.of(StatementGuide.account(visit));
    }

    @Override
    public String did(int rows) {
        return "Your bank rejected " + Words.count(rows, "payout");
    }

    @Override
    public Action onward(Visit visit) {
        return Action.link("See the payouts", "/payouts");
    }

    /** No query finds a payout by the bank's id for it, so it is sought among the account's newest. */
    @Override
    public Optional<Shown> cell(Visit visit, String column, String value) {
        if (!column.equals("endToEndId")) {
            return Optional.empty();
        }
        return Optional.of(visit
                .query("/payouts", BankPayoutView.class)
                .with("bankAccount", visit.parameter("bankAccount"))
                .newestFirst()
                .first(MOST_PAYOUTS_READ)
                .stream()
                .filter(payout -> payout.endToEndId().equalsIgnoreCase(value))
                .findFirst()
                .map(payout -> Shown.text(visit.show().money(payout.amount(), payout.asset()) + " to "
                                + visit.show().name(payout.party()))
                        .withNote("asked for on " + visit.show().day(payout.requestedAt())))
                .orElseGet(() ->
                        Shown.text("Not a recent payout of this account").withNote("The bank calls it " + value)));
    }
}
