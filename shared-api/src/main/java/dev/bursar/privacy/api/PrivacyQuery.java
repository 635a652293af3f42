package dev.bursar.privacy.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;

public interface PrivacyQuery {
    @Get(path = "/parties/{id}/personal-data")
    record ListPersonalData(PartyId id) implements Query<Page<PersonalDatum>> {}
}
