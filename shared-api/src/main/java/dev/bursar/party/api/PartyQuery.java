package dev.bursar.party.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;

public interface PartyQuery {
    @Get(path = "/parties")
    record ListParties() implements Query<Page<Party>> {}

    @Get(path = "/parties/{id}")
    record GetParty(PartyId id) implements Query<Party> {}

    @Get(path = "/me", readers = PUBLIC)
    record GetMe() implements Query<Party> {}

    @Get(path = "/parties/{id}/keys")
    record ListKeys(PartyId id) implements Query<Page<ApiKey>> {}

    @Get(path = "/parties/{id}/identities")
    record ListIdentities(PartyId id) implements Query<Page<IdentityLink>> {}
}
