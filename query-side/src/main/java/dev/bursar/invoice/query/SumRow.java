package dev.bursar.invoice.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Target;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;

/**
 * A running sum in one asset: of a business's or an investor's volume, or of the installation's undistributed fees.
 *
 * @param owner the source of whichever of those it is
 */
@Table(name = "invoice_sum", key = "owner, asset")
record SumRow(String owner, AssetId asset, BigInteger total) {
    static SumRow of(Target owner, AssetId asset, Tables tables) {
        return requireNonNullElse(
                tables.find(SumRow.class, owner.source(), asset), new SumRow(owner.source(), asset, BigInteger.ZERO));
    }

    SumRow plus(Amount amount) {
        return new SumRow(owner, asset, total.add(amount.value()));
    }
}
