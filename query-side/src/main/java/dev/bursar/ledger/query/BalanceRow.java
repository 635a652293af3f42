package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;

@Table(name = "account_balance", key = "account, asset", indexes = "asset, account")
public record BalanceRow(Account account, AssetId asset, Amount balance) {}
