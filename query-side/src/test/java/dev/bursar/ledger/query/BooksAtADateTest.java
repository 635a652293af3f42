package dev.bursar.ledger.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.NOW;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Target;
import dev.bursar.core.api.TimeOrDate;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AccountBalance;
import dev.bursar.ledger.api.AccountSummary;
import dev.bursar.ledger.api.AssetTotals;
import dev.bursar.ledger.api.KindMovement;
import dev.bursar.ledger.api.LedgerEvent.FundsReceived;
import dev.bursar.ledger.api.LedgerEvent.FundsWithdrawn;
import dev.bursar.ledger.api.LedgerQuery.GetAccountSummary;
import dev.bursar.ledger.api.LedgerQuery.GetTrialBalance;
import dev.bursar.ledger.api.LedgerQuery.ListBalances;
import dev.bursar.ledger.api.LedgerQuery.ListEntries;
import dev.bursar.ledger.api.LedgerQuery.ListMovements;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.StatementOrder;
import dev.bursar.ledger.api.TrialBalance;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each answer is compared with one added up from a plain list of the movements. */
class BooksAtADateTest {
    private static final int SECONDS = 6;

    /** "Aa" and "BB" share a hash. */
    private static final List<String> REFERENCES = Arrays.asList(null, "", "Aa", "BB", "a b\r\n+%20 \u00e9");

    private record Moved(int second, PartyId party, long amount, String reference) {}

    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    private final List<Moved> moved = new ArrayList<>();

    @Test
    void anySpanAgreesWithTheMovementsInItBeforeAndAfterARebuild() {
        Random random = new Random(18);
        for (int second = 1; second <= SECONDS; second++) {
            for (int left = random.nextInt(50, 90); left > 0; left--) {
                PartyId party = random.nextInt(4) == 0 ? BEN : ADA;
                long held = sum(0, second, each -> each.party().equals(party));
                long amount =
                        held > 0 && random.nextBoolean() ? -random.nextLong(1, held + 1) : random.nextLong(1, 100);
                move(new Moved(second, party, amount, REFERENCES.get(random.nextInt(REFERENCES.size()))));
            }
        }
        checkStatement(2, 3);
        checkTotals(2, 3);

        side.rebuild(LedgerReadModel.NAME);
        checkStatement(4, 4);
        for (int from = 0; from <= SECONDS + 1; from++) {
            for (int to = from; to <= SECONDS + 1; to++) {
                checkTotals(from, to);
            }
        }
    }

    @Test
    void anAccountIsListedOnlyWhileItHeldSomething() {
        move(new Moved(1, ADA, 5, null));
        move(new Moved(2, ADA, -5, null));
        move(new Moved(2, BEN, 7, null));

        assertThat(side.list(ADMIN, new ListBalances(at(1), null, null, null)))
                .containsExactly(
                        new AccountBalance(ADA.account(), "party", USD, Amount.of(5)),
                        new AccountBalance(Account.WORLD, "world", USD, Amount.of(-5)));
        assertThat(side.list(ADMIN, new ListBalances(null, null, USD, "party")))
                .containsExactly(new AccountBalance(BEN.account(), "party", USD, Amount.of(7)));
        assertThat(side.list(ADMIN, new ListBalances(null, null, null, "world")))
                .extracting(AccountBalance::account)
                .containsExactly(Account.WORLD);
        assertThat(side.list(ADMIN, new ListBalances(null, null, null, "part"))).isEmpty();
    }

    @Test
    void whatWasStampedAheadOfAResetCountsAsMadeAtIt() {
        move(new Moved(9, ADA, 5, null));
        side.givenAt(NOW.plusSeconds(1), USD, new ClockReset("Fast", NOW.plusSeconds(9)));
        move(new Moved(9, ADA, 7, null));
        side.rebuild(LedgerReadModel.NAME);

        assertThat(side.ask(ADMIN, new GetTrialBalance(at(1), null)).assets())
                .containsExactly(new AssetTotals(USD, big(5), big(5)));
    }

    private void checkStatement(int from, int to) {
        for (String reference : REFERENCES) {
            List<Moved> expected = new ArrayList<>(within(from, to)
                    .filter(each ->
                            each.party().equals(ADA) && (reference == null || reference.equals(each.reference())))
                    .toList());
            assertThat(expected).isNotEmpty();
            for (StatementOrder order : StatementOrder.values()) {
                assertThat(side.list(
                                ADA, new ListEntries(ADA.account(), null, at(from), at(to), null, reference, order)))
                        .map(entry -> new Moved(
                                (int) (entry.time().getEpochSecond() - NOW.getEpochSecond()),
                                new PartyId(Target.idIn(entry.source())),
                                entry.amount().value().longValueExact(),
                                entry.reference()))
                        .isEqualTo(expected);
                Collections.reverse(expected);
            }
        }
    }

    private void checkTotals(int from, int to) {
        BigInteger in = big(sum(from, to, each -> each.amount() > 0));
        BigInteger out = big(-sum(from, to, each -> each.amount() < 0));
        BigInteger opening = big(sum(0, from - 1, each -> true));
        BigInteger closing = big(sum(0, to, each -> true));
        List<AccountSummary.TypeMovement> byType = in.signum() == 0
                ? List.of()
                : List.of(
                        new AccountSummary.TypeMovement("funds_received", big(0), in),
                        new AccountSummary.TypeMovement("funds_withdrawn", out, big(0)));

        assertThat(side.ask(ADMIN, new GetAccountSummary(Account.WORLD, USD, at(from), at(to), null)))
                .isEqualTo(new AccountSummary(
                        Account.WORLD,
                        USD,
                        new Amount(opening.negate()),
                        out,
                        in,
                        new Amount(closing.negate()),
                        byType));
        assertThat(side.ask(ADMIN, new GetTrialBalance(at(to), null)))
                .isEqualTo(new TrialBalance(true, List.of(new AssetTotals(USD, closing, closing))));
        assertThat(side.list(ADMIN, new ListMovements(USD, at(from), at(to), null)))
                .isEqualTo(
                        to == 0
                                ? List.of()
                                : List.of(
                                        new KindMovement("party", USD, opening, in, out, closing),
                                        new KindMovement("world", USD, opening.negate(), out, in, closing.negate())));
    }

    private void move(Moved next) {
        moved.add(next);
        Amount amount = Amount.of(Math.abs(next.amount()));
        Account account = next.party().account();
        side.givenAt(
                NOW.plusSeconds(next.second()),
                next.party(),
                next.amount() > 0
                        ? new FundsReceived(
                                USD, amount, next.reference(), Posting.of(Account.WORLD, account, USD, amount))
                        : new FundsWithdrawn(
                                USD, amount, next.reference(), Posting.of(account, Account.WORLD, USD, amount)));
    }

    private Stream<Moved> within(int from, int to) {
        return moved.stream().filter(each -> from <= each.second() && each.second() <= to);
    }

    private long sum(int from, int to, Predicate<Moved> kept) {
        return within(from, to).filter(kept).mapToLong(Moved::amount).sum();
    }

    private static TimeOrDate at(int second) {
        return new TimeOrDate.ExactTime(NOW.plusSeconds(second));
    }

    private static BigInteger big(long number) {
        return BigInteger.valueOf(number);
    }
}
