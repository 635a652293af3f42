package dev.bursar.governance.query;

import static dev.bursar.governance.api.GovernanceError.EmergencyWithdrawNotFound;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.governance.api.EmergencyQuery.GetEmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyWithdrawalView;
import dev.bursar.governance.api.Installation;
import dev.bursar.ledger.query.Balances;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
final class EmergencyQueries {

    @QueryHandler
    EmergencyWithdrawalView handle(GetEmergencyWithdrawal query, Reader reader, Views views) {
        WithdrawalRow row = find(query.nonce(), views);
        EmergencyWithdrawal withdrawal = row.state();
        EmergencyWithdrawal.UnlockWindow window = withdrawal.window();
        return new EmergencyWithdrawalView(
                row.nonce(),
                withdrawal.account(),
                withdrawal.asset(),
                withdrawal.amount(),
                withdrawal.to(),
                withdrawal.status(reader.now()),
                window.unlockAt(),
                window.expiresAt(),
                secondsUntil(window.unlockAt(), reader.now()),
                secondsUntil(window.expiresAt(), reader.now()),
                canExecute(row, reader.now(), views));
    }

    private static WithdrawalRow find(@Nullable Long nonce, Views views) {
        return views
                .from(WithdrawalRow.class)
                .where(WithdrawalRow::nonce)
                .isIfGiven(nonce)
                .descending()
                .first(WithdrawalRow::nonce, 1)
                .stream()
                .findFirst()
                .orElseThrow(() -> nonce == null
                        ? new Refusal(EmergencyWithdrawNotFound, "There has been no emergency withdrawal.")
                        : EmergencyWithdrawal.notFound(nonce));
    }

    private static boolean canExecute(WithdrawalRow row, Instant now, Views views) {
        Installation installation = InstallationRow.read(views);
        EmergencyWithdrawal withdrawal = row.state();
        return withdrawal.status(now) == EmergencyWithdrawal.Status.Pending
                && installation.admin() != null
                && installation.isHalted()
                && withdrawal.window().isUnlocked(now)
                && Balances.beside(views, WithdrawalRow.class)
                        .of(withdrawal.account(), withdrawal.asset(), row.changedAt())
                        .isAtLeast(withdrawal.amount());
    }

    private static long secondsUntil(Instant time, Instant now) {
        return Math.max(0, now.until(time, ChronoUnit.SECONDS));
    }
}
