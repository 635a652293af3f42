package dev.bursar.vesting.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.VestingEvent.VestingAmended;
import dev.bursar.vesting.api.VestingEvent.VestingCancelled;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingStatus;
import dev.bursar.vesting.api.VestingView;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A grant of 1,200 over 1,200 seconds, with a cliff of 300. */
class GrantCurveTest {
    private static final PartyId ADA = new PartyId("ada");
    private static final PartyId BEN = new PartyId("ben");
    private static final AssetId USD = new AssetId("USD");
    private static final Amount TOTAL = Amount.of(1_200);
    private static final GrantCurve.Change CREATED = new GrantCurve.Change(
            at(0), new VestingCreated(ADA, BEN, USD, TOTAL, at(0), at(300), at(1_200), List.of()));

    @Test
    void itJumpsAtTheCliff() {
        assertThat(corners(1_200, null, 0, 100, CREATED)).isEqualTo("0:0 100:0 299:0 300:300 1200:1200");
    }

    @Test
    void aLongerPeriodKeepsThePastAndWaitsForTheNewCurve() {
        assertThat(corners(2_400, null, 600, 700, CREATED, amendedAt600(2_400)))
                .isEqualTo("0:0 299:0 300:300 600:600 700:600 1200:600 2400:1200");
    }

    @Test
    void aShorterPeriodJumps() {
        assertThat(corners(800, null, 1_050, 700, CREATED, amendedAt600(800)))
                .isEqualTo("0:0 299:0 300:300 599:599 600:900 700:1050 800:1200");
    }

    @Test
    void itStaysLevelAfterACancellation() {
        GrantCurve.Change cancelled = new GrantCurve.Change(
                at(500), new VestingCancelled(ADA, BEN, USD, Amount.of(500), Amount.of(700), at(500), List.of()));
        assertThat(corners(1_200, at(500), 500, 900, CREATED, cancelled))
                .isEqualTo("0:0 299:0 300:300 500:500 900:500");
    }

    @Test
    void withoutItsHistoryItStartsToday() {
        assertThat(corners(1_200, null, 400, 400)).isEqualTo("400:400 1200:1200");
    }

    private static GrantCurve.Change amendedAt600(long duration) {
        return new GrantCurve.Change(
                at(600),
                new VestingAmended(ADA, BEN, USD, TOTAL, at(0), at(300), at(duration), Amount.of(600), List.of()));
    }

    private static String corners(
            long duration, @Nullable Instant cancelledAt, long vested, long now, GrantCurve.Change... changes) {
        VestingView grant = new VestingView(
                new VestingId("g"),
                ADA,
                BEN,
                USD,
                TOTAL,
                at(0),
                300,
                duration,
                at(300),
                at(duration),
                cancelledAt == null ? VestingStatus.Active : VestingStatus.Cancelled,
                cancelledAt,
                Amount.of(vested),
                Amount.ZERO,
                Amount.of(vested));
        return new GrantCurve(grant, List.of(changes), at(now))
                .corners().entrySet().stream()
                        .map(corner -> corner.getKey().getEpochSecond() + ":" + corner.getValue())
                        .collect(Collectors.joining(" "));
    }

    private static Instant at(long second) {
        return Instant.ofEpochSecond(second);
    }
}
