package dev.bursar.vesting.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.vesting.api.VestingRelation.BENEFICIARY;
import static dev.bursar.vesting.api.VestingRelation.GRANTOR;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.VestingResult.VestingPayout;
import dev.bursar.vesting.api.VestingResult.VestingRefund;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public sealed interface VestingCommand extends Command {
    @Override
    VestingId id();

    /** Sets the whole grant aside. With no {@code startTime} it starts now. */
    @Post(path = "/vestings", who = ANYONE)
    record CreateVesting(
            @GeneratedIfAbsent VestingId id,
            PartyId beneficiary,
            AssetId asset,
            Amount totalAmount,
            long durationSeconds,
            @Nullable Instant startTime,
            @Default("0") long cliffSeconds)
            implements VestingCommand {}

    @Post(path = "/vestings/{id}/claim", relations = BENEFICIARY, whenHalted = EXIT, result = VestingPayout.class)
    record ClaimVesting(VestingId id) implements VestingCommand {}

    /** A term that is absent stays as it is. */
    @Post(path = "/vestings/{id}/amend", relations = GRANTOR)
    record AmendVesting(
            VestingId id,
            @Nullable Amount totalAmount,
            @Nullable Instant startTime,
            @Nullable Long cliffSeconds,
            @Nullable Long durationSeconds)
            implements VestingCommand {
        public Curve appliedTo(Curve curve) {
            return new Curve(
                    requireNonNullElse(totalAmount, curve.totalAmount()),
                    requireNonNullElse(startTime, curve.startTime()),
                    requireNonNullElse(cliffSeconds, curve.cliffSeconds()),
                    requireNonNullElse(durationSeconds, curve.durationSeconds()));
        }
    }

    @Post(path = "/vestings/{id}/cancel", relations = GRANTOR, result = VestingRefund.class)
    record CancelVesting(VestingId id) implements VestingCommand {}
}
