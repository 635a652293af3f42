package dev.bursar.server.journal;

import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lines that sum to zero in each asset: an event's, or a whole day's.
 *
 * @param position the event's; a day has none, and no type
 */
record JournalEntry(
        LocalDate date,
        @Nullable Long position,
        @Nullable String type,
        @Nullable String reference,
        List<Line> lines) {
    /**
     * @param account in a day's entry, a bare kind
     * @param debit in major units, and below zero for a credit
     */
    record Line(Account account, AssetId asset, BigDecimal debit) {
        String debitOrBlank() {
            return debit.signum() > 0 ? debit.toPlainString() : "";
        }

        String creditOrBlank() {
            return debit.signum() < 0 ? debit.negate().toPlainString() : "";
        }
    }
}
