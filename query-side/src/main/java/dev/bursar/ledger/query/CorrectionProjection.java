package dev.bursar.ledger.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.CorrectionEvent.FundsReversed;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Repays;
import dev.bursar.ledger.api.Reversal;
import dev.bursar.ledger.api.ReversalId;
import dev.bursar.party.api.PartyId;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(CorrectionReadModel.NAME)
@Selective // Debts follow from the postings of any event that repays.
final class CorrectionProjection {
    private final Rows rows;

    CorrectionProjection(Rows rows) {
        this.rows = rows;
    }

    @EventHandler
    void on(FundsReversed event, Stamp stamp) {
        ReversalId id = new ReversalId(stamp.sourceId());
        Reversal view = new Reversal(
                id,
                stamp.time(),
                event.position(),
                event.amount(),
                event.asset(),
                event.party(),
                event.reason(),
                event.postings());
        rows.append(new ReversalRow(
                id,
                stamp.position(),
                event.position(),
                event.party(),
                event.postings().get(0).to().party(),
                view));
        changeDebts(event, stamp);
    }

    @EventHandler
    void changeDebts(Repays event, Stamp stamp) {
        for (Posting posting : event.postings()) {
            add(posting.from().debtor(), posting.asset(), posting.amount(), stamp);
            add(posting.to().debtor(), posting.asset(), posting.amount().negate(), stamp);
        }
    }

    private void add(@Nullable PartyId debtor, AssetId asset, Amount change, Stamp stamp) {
        if (debtor == null) {
            return;
        }
        DebtRow before = requireNonNullElse(
                rows.find(DebtRow.class, debtor, asset), new DebtRow(debtor, asset, stamp.position(), Amount.ZERO));
        Amount owed = before.amount().plus(change);
        if (owed.isZero()) {
            rows.remove(DebtRow.class, debtor, asset);
        } else {
            rows.put(new DebtRow(debtor, asset, before.position(), owed));
        }
    }
}
