package dev.bursar.ledger.api;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.TREASURER;
import static dev.bursar.party.api.PartyRelation.SELF;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Post;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** Puts right what was recorded wrongly or taken back by a bank. Nothing is edited: each correction is a new event. */
public sealed interface CorrectionCommand extends Command {
    @Post(path = "/reversals", who = TREASURER)
    record Reverse(
            @GeneratedIfAbsent ReversalId id,
            long position,
            @Nullable Amount amount,
            @OwnLimit String reason) implements CorrectionCommand {}

    @Post(path = "/parties/{id}/settle-debt", relations = SELF, who = TREASURER, whenHalted = EXIT)
    record SettleDebt(PartyId id, AssetId asset) implements CorrectionCommand {}

    @Post(path = "/parties/{id}/write-off-debt", who = ADMIN)
    record WriteOffPartyDebt(
            PartyId id, AssetId asset, @OwnLimit String reason) implements CorrectionCommand {}
}
