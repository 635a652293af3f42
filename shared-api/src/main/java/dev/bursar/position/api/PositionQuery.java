package dev.bursar.position.api;

import static dev.bursar.core.api.Readers.AUDITORS_TREASURERS_AND_VERIFIERS;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;

public interface PositionQuery {

    @Get(path = "/parties/{id}/positions")
    record ListPartyPositions(PartyId id) implements Query<Page<PartyPosition>> {}

    @Get(path = "/system/arrears", readers = AUDITORS_TREASURERS_AND_VERIFIERS)
    record ListArrears(AssetId asset) implements Query<Page<Arrears>> {}
}
