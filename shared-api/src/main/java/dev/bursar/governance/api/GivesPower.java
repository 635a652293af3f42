package dev.bursar.governance.api;

import dev.bursar.core.api.ChangesAccess;
import dev.bursar.party.api.PartyId;
import java.util.List;

/** An event that gives parties a role, a multisig seat or the admin's office. */
public interface GivesPower extends ChangesAccess {
    List<PartyId> empowered();
}
