package dev.bursar.server.audit;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Consumer;

/** An amount for each account and asset, which is 0 unless set. Amounts are text, as a damaged one may be no number. */
final class Sheet {
    record Cell(String account, String asset) {
        static Cell of(Account account, AssetId asset) {
            return new Cell(account.value(), asset.value());
        }

        /** From the account, a space and the asset. */
        static Cell parse(String key) {
            String[] parts = key.split(" ", 2);
            return new Cell(parts[0], parts.length == 2 ? parts[1] : "");
        }

        private String key() {
            return account + ' ' + asset;
        }
    }

    private final Map<String, String> amounts;

    Sheet(Scratch scratch, String name) {
        amounts = scratch.map(name);
    }

    String text(Cell cell) {
        return amounts.getOrDefault(cell.key(), "0");
    }

    BigInteger amount(Cell cell) {
        return new BigInteger(text(cell));
    }

    void set(Cell cell, String text) {
        amounts.put(cell.key(), text);
    }

    void add(Cell cell, Amount change) {
        set(cell, amount(cell).add(change.value()).toString());
    }

    /** Visits once each cell that is set here or there. */
    void forEachCellWith(Sheet other, Consumer<Cell> action) {
        amounts.keySet().forEach(key -> action.accept(Cell.parse(key)));
        for (String key : other.amounts.keySet()) {
            if (!amounts.containsKey(key)) {
                action.accept(Cell.parse(key));
            }
        }
    }
}
