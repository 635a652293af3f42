package dev.bursar.ledger.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;

/**
 * Points at a run of entries that may have a reference. The run holds the text, so its hash is enough here.
 *
 * @param upto the run's
 */
@Table(name = "account_reference", key = "account, asset, digest, upto")
record ReferenceRow(Account account, AssetId asset, int digest, long upto) {}
