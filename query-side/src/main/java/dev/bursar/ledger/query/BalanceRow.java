package dev.bursar.ledger.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;

@Table(name = "account_balance", key = "account, asset", indexes = "asset, account")
public record BalanceRow(Account account, AssetId asset, Amount balance) {
    static Amount read(Account account, AssetId asset, Tables tables) {
        BalanceRow row = tables.find(BalanceRow.class, account, asset);
        return row == null ? Amount.ZERO : row.balance();
    }
}
