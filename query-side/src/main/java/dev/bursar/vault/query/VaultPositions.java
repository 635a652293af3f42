package dev.bursar.vault.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.OwnAccounts;
import dev.bursar.position.query.Placements;
import dev.bursar.position.query.PositionSource;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What is in a party's vaults, their reserves, and its revenue pools. */
@Component
final class VaultPositions implements PositionSource {

    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        return Placements.merged(List.of(
                views.from(VaultRow.class)
                        .where(VaultRow::owner)
                        .is(party)
                        .where(VaultRow::position)
                        .isAtLeast(from)
                        .all(VaultRow::position)
                        .flatMap(vault -> Stream.of(
                                placed(
                                        vault.position(),
                                        vault.id().account(),
                                        vault.state().asset(),
                                        true,
                                        views),
                                reserves(vault, now, views))),
                views.from(RevenuePoolRow.class)
                        .where(RevenuePoolRow::owner)
                        .is(party)
                        .where(RevenuePoolRow::position)
                        .isAtLeast(from)
                        .all(RevenuePoolRow::position)
                        // A debtor may withdraw from its vault to its own account, but may not distribute.
                        .map(pool -> placed(
                                pool.position(),
                                pool.id().account(),
                                pool.asset(),
                                !OwnAccounts.owes(party, pool.asset(), views),
                                views))));
    }

    /** The owner can release the reserves that have expired, and those that it made. */
    private static Placed reserves(VaultRow vault, Instant now, Views views) {
        Account account = vault.id().side().account();
        AssetId asset = vault.state().asset();
        Amount amount = OwnAccounts.withShortfall(account, asset, views);
        Amount available = Amount.ZERO;
        if (amount.isPositive()) {
            BigInteger expired = VaultReserveRow.of(vault.id(), views)
                    .where(VaultReserveRow::expiresAt)
                    .isAtMost(now)
                    .sum(VaultReserveRow::amount);
            BigInteger own = VaultReserveRow.of(vault.id(), views)
                    .where(VaultReserveRow::expiresAt)
                    .isAbove(now)
                    .where(VaultReserveRow::maker)
                    .is(vault.owner())
                    .sum(VaultReserveRow::amount);
            available = new Amount(expired.add(own)).min(amount);
        }
        return new Placed(vault.position(), PartyPosition.in(account, asset, amount, available));
    }

    private static Placed placed(long place, Account account, AssetId asset, boolean available, Views views) {
        Amount amount = OwnAccounts.withShortfall(account, asset, views);
        return new Placed(place, PartyPosition.in(account, asset, amount, available ? amount : Amount.ZERO));
    }
}
