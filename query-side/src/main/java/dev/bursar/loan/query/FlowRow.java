package dev.bursar.loan.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.loan.api.PoolId;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;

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
