package dev.bursar.ledger.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.NOW;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetTotals;
import dev.bursar.ledger.api.LedgerEvent.FundsReceived;
import dev.bursar.ledger.api.LedgerQuery.GetAccount;
import dev.bursar.ledger.api.LedgerQuery.GetTrialBalance;
import dev.bursar.ledger.api.LedgerQuery.ListEntries;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.ledger.api.TrialBalance;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LedgerProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    @Test
    void aStatementHasRunningBalancesAcrossItsRowsAndTheBooksBalance() {
        int count = EntryRow.MOST_ENTRIES + 2;
        Event[] receipts = new Event[count];
        Arrays.fill(
                receipts,
                new FundsReceived(
                        USD, Amount.of(1), null, Posting.of(Account.WORLD, ADA.account(), USD, Amount.of(1))));
        side.given(ADMIN, ADA, receipts);

        assertThat(side.list(ADA, new ListEntries(ADA.account(), null)))
                .extracting(StatementEntry::balance)
                .isEqualTo(LongStream.rangeClosed(1, count).mapToObj(Amount::of).toList());
        BigInteger total = BigInteger.valueOf(count);
        assertThat(side.ask(ADMIN, new GetTrialBalance()))
                .isEqualTo(new TrialBalance(true, List.of(new AssetTotals(USD, total, total))));
        assertThat(side.ask(ADA, new GetAccount(ADA.account(), NOW.minusSeconds(1)))
                        .balances())
                .containsEntry("USD", Amount.ZERO);
        side.assertUnauthorized(BEN, new ListEntries(ADA.account(), null));
        side.assertUnauthorized(ADA, new GetTrialBalance());
    }

    @Test
    void balancesThatHaveLeftMemoryAreReadBack() {
        List<Account> accounts = IntStream.range(0, 3_000)
                .mapToObj(n -> new PartyId("p" + n).account())
                .toList();
        Event[] receipts = Stream.concat(accounts.stream(), Stream.of(ADA.account()))
                .map(to -> new FundsReceived(USD, Amount.of(1), null, Posting.of(Account.WORLD, to, USD, Amount.of(1))))
                .toArray(Event[]::new);

        for (int round = 1; round <= 2; round++) {
            side.given(ADMIN, ADA, receipts);
            assertThat(side.balance(ADA, ADA.account())).isEqualTo(Amount.of(round));
        }

        BigInteger total = BigInteger.valueOf(2L * receipts.length);
        assertThat(side.ask(ADMIN, new GetTrialBalance()))
                .isEqualTo(new TrialBalance(true, List.of(new AssetTotals(USD, total, total))));
        assertThat(side.stored(BalanceRow.class)
                        .where(BalanceRow::balance)
                        .is(Amount.of(2))
                        .count())
                .isEqualTo(receipts.length);
    }
}
