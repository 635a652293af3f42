package dev.bursar.loan.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Reputation;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.List;

/** The tables behind the {@link LendingBook}. */
final class LendingRows {
    @Table(
            name = "pool",
            key = "id",
            indexes = {"position", "asset, position"})
    record PoolRow(PoolId id, long position, AssetId asset) {}

    @Table(name = "pool_state", key = "id")
    record PoolStateRow(PoolId id, PoolState state) {}

    @Table(name = "pool_position", key = "party, pool")
    record PositionRow(PartyId party, PoolId pool, PoolPosition state) {}

    /** A position's running totals, which no rule reads. They may pass the largest amount. */
    @Table(name = "pool_flow", key = "party, pool")
    record FlowRow(PartyId party, PoolId pool, BigInteger deposited, BigInteger withdrawn, BigInteger slashed) {
        static FlowRow of(PartyId party, PoolId pool, Tables tables) {
            return requireNonNullElse(
                    tables.find(FlowRow.class, party, pool),
                    new FlowRow(party, pool, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO));
        }

        FlowRow plus(Amount in, Amount out, Amount lost) {
            return new FlowRow(
                    party, pool, deposited.add(in.value()), withdrawn.add(out.value()), slashed.add(lost.value()));
        }
    }

    @Table(name = "reputation", key = "party")
    record ReputationRow(PartyId party, Reputation state) {}

    private LendingRows() {}

    static LendingBook book(Tables tables) {
        return new LendingBook(
                tables.keyed(PoolStateRow.class, List::of, PoolStateRow::state, PoolStateRow::new),
                tables.keyed(
                        PositionRow.class,
                        holder -> List.of(holder.party(), holder.pool()),
                        PositionRow::state,
                        (holder, state) -> new PositionRow(holder.party(), holder.pool(), state)),
                tables.keyed(ReputationRow.class, List::of, ReputationRow::state, ReputationRow::new));
    }
}
