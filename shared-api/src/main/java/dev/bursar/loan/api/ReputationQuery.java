package dev.bursar.loan.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;

public interface ReputationQuery {
    @Get(path = "/reputations", readers = PUBLIC)
    record ListReputations() implements Query<Page<Reputation>> {}

    @Get(path = "/reputations/{id}", readers = PUBLIC)
    record GetReputation(PartyId id) implements Query<Reputation> {}
}
