package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface CorrectionEvent extends Repays {
    /**
     * Money goes back the way it came.
     *
     * @param position of the event that it corrects
     * @param party the one that had gained, or for a withdrawal the one repaid
     */
    @EventType("funds_reversed")
    record FundsReversed(
            long position,
            Amount amount,
            AssetId asset,
            @Nullable PartyId party,
            String reason,
            List<Posting> postings) implements CorrectionEvent, Opens {}

    @EventType("debt_settled")
    record DebtSettled(AssetId asset, Amount amount, List<Posting> postings) implements CorrectionEvent {}

    @EventType("debt_written_off")
    record DebtWrittenOff(AssetId asset, Amount amount, String reason, List<Posting> postings)
            implements CorrectionEvent {}
}
