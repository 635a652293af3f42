package dev.bursar.loan.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Keyed;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Moment;
import dev.bursar.core.log.Stamp;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanRepaid;
import dev.bursar.loan.api.LoanEvent.VouchCreated;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.loan.api.PoolEvent.PoolCreated;
import dev.bursar.loan.api.PoolEvent.PoolDeposited;
import dev.bursar.loan.api.PoolEvent.PoolWithdrawn;
import dev.bursar.loan.api.PoolPosition.Holder;
import dev.bursar.party.api.PartyId;
import java.util.function.UnaryOperator;

/** Pools, positions and reputations. One event may change several, so both sides follow the log through this. */
@Ignores({
    LoanEvent.LoanRequested.class,
    LoanEvent.LoanCancelled.class,
    LoanEvent.LoanExpired.class,
    LoanEvent.LoanAutoPaySet.class
})
public record LendingBook(
        Keyed<PoolId, PoolState> pools, Keyed<Holder, PoolPosition> positions, Keyed<PartyId, Reputation> reputations) {
    public PoolState pool(PoolId id) {
        return pools.get(id);
    }

    public PoolPosition position(PoolId pool, PartyId party) {
        return positions.get(new Holder(pool, party), PoolPosition.NONE);
    }

    public Reputation reputation(PartyId party) {
        return reputations.get(party, Reputation.fresh(party));
    }

    public void expect(PoolId pool, PartyId party) {
        positions.expect(new Holder(pool, party));
        reputations.expect(party);
    }

    public void on(Event event, Stamp stamp) {
        if (event instanceof PoolCreated e) {
            PoolId id = new PoolId(stamp.sourceId());
            pools.put(id, PoolState.of(id, e));
        } else if (event instanceof PoolEvent) {
            onPool(pool(new PoolId(stamp.sourceId())), event, stamp);
        } else if (event instanceof LoanEvent e) {
            onLoan(pool(e.ref().pool()), e.ref().borrower(), e);
        } else if (event instanceof ReputationEvent e) {
            rate(e.party(), e);
        }
    }

    private void onPool(PoolState pool, Event event, Stamp stamp) {
        if (event instanceof PoolDeposited e) {
            change(
                    pool,
                    e.lender(),
                    position -> position.plusShares(e.shares(), pool).lockUntil(e.lockedUntil(), Moment.of(stamp)));
        } else if (event instanceof PoolWithdrawn e) {
            change(pool, e.lender(), position -> position.plusShares(e.shares().negate(), pool));
        }
        pools.put(pool.id(), pool.after(event));
    }

    private void onLoan(PoolState pool, PartyId borrower, LoanEvent event) {
        if (event instanceof VouchCreated e) {
            change(pool, e.voucher(), position -> position.plusStaked(e.capital()));
            change(pool, borrower, position -> position.plusExposure(e.capital()));
            rate(e.voucher(), e);
        } else if (event instanceof VouchResolved e) {
            change(
                    pool,
                    e.voucher(),
                    position -> position.plusStaked(e.capital().negate())
                            .plusShares(e.sharesBurned().negate(), pool));
            change(pool, borrower, position -> position.plusExposure(e.capital().negate()));
            rate(e.voucher(), e);
        } else if (event instanceof LoanRepaid || event instanceof LoanDefaulted) {
            rate(borrower, event);
        }
        pools.put(pool.id(), pool.after(event));
    }

    private void change(PoolState pool, PartyId party, UnaryOperator<PoolPosition> change) {
        positions.put(new Holder(pool.id(), party), change.apply(position(pool.id(), party)));
    }

    private void rate(PartyId party, Event event) {
        reputations.put(party, reputation(party).after(event));
    }
}
