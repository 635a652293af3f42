package dev.bursar.hold.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ANYONE;
import static dev.bursar.hold.api.HoldRelation.PAYEE;
import static dev.bursar.hold.api.HoldRelation.PAYER;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Post;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public sealed interface HoldCommand extends Command {
    @Override
    HoldId id();

    @Post(path = "/holds", who = ANYONE)
    record PlaceHold(
            @GeneratedIfAbsent HoldId id,
            PartyId to,
            AssetId asset,
            Amount amount,
            Instant expiresAt,
            @Nullable String reference)
            implements HoldCommand {}

    /** Without an amount it takes all that is left. A final one gives the rest back to the payer. */
    @Post(path = "/holds/{id}/capture", relations = PAYEE)
    record CaptureHold(
            HoldId id,
            @Nullable Amount amount,
            @JsonProperty("final") @Default("true") boolean isFinal) implements HoldCommand {}

    @Post(
            path = "/holds/{id}/release",
            relations = {PAYEE, PAYER},
            whenHalted = EXIT,
            swept = true)
    record ReleaseHold(HoldId id) implements HoldCommand {}
}
