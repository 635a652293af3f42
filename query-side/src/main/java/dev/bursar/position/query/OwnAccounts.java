package dev.bursar.position.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.query.BalanceRow;
import dev.bursar.ledger.query.Balances;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** A party's account and then its debt, whose places come before any contract's. */
@Component
public final class OwnAccounts implements PositionSource {

    private static final String KIND = "account";
    private static final long ACCOUNT_PLACE = 0;
    private static final long DEBT_PLACE = 1;

    public static boolean owes(PartyId party, AssetId asset, Views views) {
        return balance(Account.debtOf(party), asset, views).isNegative();
    }

    /** All that an account is due: what it holds, and what an emergency withdrawal took from it. */
    public static Amount withShortfall(Account account, AssetId asset, Views views) {
        return balance(account, asset, views).plus(Balances.shortfall(account, asset, views));
    }

    /** The account that a position would be paid from. */
    static Account holding(PartyPosition position) {
        return new Account(position.kind().equals(KIND) ? position.id() : position.kind() + ':' + position.id());
    }

    @Override
    public Stream<Placed> positionsOf(PartyId party, long from, Instant now, Views views) {
        Stream<Placed> held = from > ACCOUNT_PLACE
                ? Stream.of()
                : balances(party.account(), views)
                        .map(row -> new Placed(
                                ACCOUNT_PLACE,
                                new PartyPosition(
                                        KIND,
                                        row.account().value(),
                                        row.asset(),
                                        row.balance(),
                                        owes(party, row.asset(), views) ? Amount.ZERO : row.balance())));
        Stream<Placed> owed = from > DEBT_PLACE
                ? Stream.of()
                : balances(Account.debtOf(party), views)
                        .map(row -> new Placed(
                                DEBT_PLACE, PartyPosition.in(row.account(), row.asset(), row.balance(), Amount.ZERO)));
        return Stream.concat(held, owed);
    }

    private static Amount balance(Account account, AssetId asset, Views views) {
        BalanceRow row = views.find(BalanceRow.class, account, asset);
        return row == null ? Amount.ZERO : row.balance();
    }

    private static Stream<BalanceRow> balances(Account account, Views views) {
        return views.from(BalanceRow.class)
                .where(BalanceRow::account)
                .is(account)
                .all(BalanceRow::asset)
                .filter(row -> !row.balance().isZero());
    }
}
