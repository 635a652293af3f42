package dev.bursar.position.api;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;

/**
 * What a party has or owes in one place and one asset.
 *
 * @param kind that of the account which holds the money, where there is one
 * @param amount negative if the party owes it
 * @param available what the party could take out now
 */
public record PartyPosition(String kind, String id, AssetId asset, Amount amount, Amount available) {

    public static PartyPosition in(Account account, AssetId asset, Amount amount, Amount available) {
        return new PartyPosition(account.kind(), account.ownerId(), asset, amount, available);
    }

    public static PartyPosition owedTo(Account account, AssetId asset, Amount debt) {
        return in(account, asset, debt.negate(), Amount.ZERO);
    }
}
