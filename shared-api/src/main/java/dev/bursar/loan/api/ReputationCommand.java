package dev.bursar.loan.api;

import static dev.bursar.core.api.Who.ADMIN;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;

public sealed interface ReputationCommand extends Command {
    @Override
    ReputationId id();

    /** Sets the free stars. None bans the party, and any lifts a ban. */
    @Post(path = "/reputations/{id}/set-stars", who = ADMIN)
    record SetStars(ReputationId id, long stars) implements ReputationCommand {}

    @Post(path = "/reputations/{id}/add-stars", who = ADMIN)
    record AddStars(ReputationId id, long stars) implements ReputationCommand {}

    @Post(path = "/reputations/{id}/unban", who = ADMIN)
    record UnbanParty(ReputationId id) implements ReputationCommand {}
}
