package dev.bursar.server.offering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.offering.ModelShares.Share;
import dev.bursar.server.store.LocalBooks;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Random histories must go as they do in a naive model. They share one store, each with its own offering and asset. */
@Tag("slow")
class OfferingModelTest {
    private static final List<String> ENDINGS = List.of("""
            set-holder-share set-holder-shares deposit-revenue claim pay-out reclaim
            void-deposit set-withholding NotNewestDeposit PeriodAlreadyClaimed VoidTooLate
            Recorded Rejected Overridden BelowThreshold
            InvalidValue InvalidUnits InvalidShareBps SharesExceedTotal InvalidAmount InvalidPeriodId
            PeriodAlreadyDeposited SupplyCapExceeded Overflow InsufficientFunds NothingToReclaim
            HolderBlacklisted HolderNotWhitelisted ClaimWindowClosed NoPendingClaims ClaimDelayNotElapsed
            """.split("\\s+"));

    private static LocalBooks local;
    private static int offerings;

    @BeforeContainer
    static void open() {
        local = new LocalBooks();
        Terms.HOLDERS.forEach(holder -> local.party(holder, 0));
    }

    @AfterContainer
    static void replayAndClose() {
        try (LocalBooks closing = local) {
            closing.assertEqualsColdReplay();
        }
    }

    @StatisticsReport(onFailureOnly = true)
    @Property(seed = "5", tries = 16, shrinking = ShrinkingMode.OFF)
    void anyHistoryGoesAsInTheModel(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Twins twins = new Twins(local, Terms.random("o" + ++offerings, dice));
        Moves moves = new Moves(twins, dice);
        new Settings(twins, dice).pickRounding();
        for (int step = 1; step <= 125; step++) {
            moves.any();
            if (step % 25 == 0) {
                new Audit(twins).checkAll();
            }
        }
        requireCoverage(twins.endings);
        windUp(twins, dice);
    }

    @Property(seed = "6", tries = 2, shrinking = ShrinkingMode.OFF)
    void aClaimTakesFiftyPeriodsAndSkipsThoseWithoutWeight(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Terms terms = new Terms("o" + ++offerings, 2, dice.oneIn(2), 10_000, BigInteger.ZERO, Wire.MAX_AMOUNT);
        Twins twins = new Twins(local, terms);
        Moves moves = new Moves(twins, dice);
        moves.setShare(new Share("cy", 5000));
        for (int period = 0; period < 90; period++) {
            if (period % 10 == 0) {
                moves.setShare(new Share("bo", period % 30 == 10 ? 0 : 1 + dice.below(5000)));
                new Settings(twins, dice).pickRounding();
            }
            moves.deposit(1 + period * 37 % 90, BigInteger.valueOf(1 + dice.below(20)));
        }
        new Audit(twins).checkAll();

        moves.claim("bo", dice.oneOf(null, 0));
        moves.claim("cy", 51);

        assertThat(twins.model.pending("bo")).hasSize(10);
        assertThat(twins.model.pending("cy")).hasSize(40);
        new Audit(twins).checkAll();
        windUp(twins, dice);
    }

    /** Fails the property if its histories, taken together, never reach one of the endings. */
    private static void requireCoverage(Set<String> reached) {
        for (String ending : ENDINGS) {
            Statistics.label(ending)
                    .collect(reached.contains(ending))
                    .coverage(checker -> checker.check(true).count(count -> count > 0));
        }
    }

    /** Once everyone has taken what is theirs, nothing may be left behind. */
    private static void windUp(Twins twins, Dice dice) {
        Moves moves = new Moves(twins, dice);
        new Settings(twins, dice).liftBars();
        moves.reclaim();
        for (String holder : Terms.HOLDERS) {
            while (!twins.model.pending(holder).isEmpty()) {
                moves.claim(holder, null);
            }
        }
        moves.reclaim();
        Audit audit = new Audit(twins);
        audit.checkAll();
        assertThat(audit.balance("offering:" + twins.model.terms.id())).isZero();
    }
}
