package dev.bursar.party.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import org.jspecify.annotations.Nullable;

public interface PartyQuery {
    /** The parties that pass the filters. {@code q} is the start of an id, or of a word in a name, in any case. */
    @Get(path = "/parties")
    record ListParties(@Nullable PartyId agent, @Nullable String q) implements Query<Page<Party>> {
        public ListParties() {
            this(null, null);
        }
    }

    @Get(path = "/parties/{id}")
    record GetParty(PartyId id) implements Query<Party> {}

    @Get(path = "/me", readers = PUBLIC)
    record GetMe() implements Query<Party> {}

    @Get(path = "/parties/{id}/keys")
    record ListKeys(PartyId id) implements Query<Page<ApiKey>> {}

    @Get(path = "/parties/{id}/identities")
    record ListIdentities(PartyId id) implements Query<Page<IdentityLink>> {}
}
