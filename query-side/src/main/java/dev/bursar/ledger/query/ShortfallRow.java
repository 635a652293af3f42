package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;

/** What emergency withdrawals have taken from an account and nobody has put back. */
@Table(name = "account_shortfall", key = "account, asset")
record ShortfallRow(Account account, AssetId asset, Amount amount) {}
