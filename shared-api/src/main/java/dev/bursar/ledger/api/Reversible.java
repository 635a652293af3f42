package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;

/** An event of one posting, which a reversal may correct. */
public interface Reversible extends MovesMoney {
    AssetId asset();

    Amount amount();
}
