package dev.bursar.feed.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** A party's place in an audience. */
@Table(name = "feed_member", key = "party, audience", indexes = "audience, party")
record MemberRow(PartyId party, String audience) {
    private static final String WHOLE = "all of ";

    /** The party reads every event of the source. The log lists those itself, so only its agent needs their topic. */
    static MemberRow ofWholeSource(PartyId party, String source) {
        return new MemberRow(party, followersOf(source));
    }

    static String followersOf(String source) {
        return WHOLE + source;
    }

    @Nullable
    String wholeSource() {
        return audience.startsWith(WHOLE) ? audience.substring(WHOLE.length()) : null;
    }
}
