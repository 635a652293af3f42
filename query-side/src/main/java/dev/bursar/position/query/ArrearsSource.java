package dev.bursar.position.query;

import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.api.AssetId;

/** A product whose contracts can be late. The arrears list the products in the order of their beans. */
public interface ArrearsSource {

    String product();

    /** All its contracts in the asset. */
    Select<? extends Receivable> receivables(AssetId asset, Views views);
}
