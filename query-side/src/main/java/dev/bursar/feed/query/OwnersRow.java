package dev.bursar.feed.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;

/** The owner of a pool, or the owners of a vault and of its pool. */
@Table(name = "feed_owners", key = "source")
record OwnersRow(String source, PartyId owner, PartyId poolOwner) {}
