package dev.bursar.feed.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;

/** A party's place in an audience. */
@Table(name = "feed_member", key = "party, audience")
record MemberRow(PartyId party, String audience) {}
