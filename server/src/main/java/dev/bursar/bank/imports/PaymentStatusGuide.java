package dev.bursar.bank.imports;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Input;
import dev.bursar.server.imports.ImportGuide;
import java.util.List;

final class PaymentStatusGuide implements ImportGuide {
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
}
