package dev.bursar.feed.query;

import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** The names under which positions are listed. */
final class Topics {
    private static final String ACTOR = "by ";
    private static final String READER = "for ";
    private static final String AUDIENCE = "to ";

    private Topics() {}

    static String type(String type) {
        return "type " + type;
    }

    static String collection(String source) {
        int slash = source.indexOf('/', 1);
        return "in " + (slash < 0 ? source : source.substring(0, slash));
    }

    static String actor(PartyId party) {
        return ACTOR + party.value();
    }

    /** What a party may read without being its actor. */
    static String reader(PartyId party) {
        return READER + party.value();
    }

    /** What posts to an account that treasurers read. */
    static String treasurers() {
        return "role treasurer";
    }

    /** What a group may read, whenever its members joined. */
    static String audience(String name) {
        return AUDIENCE + name;
    }

    static @Nullable PartyId partyOf(String topic) {
        return topic.startsWith(ACTOR) || topic.startsWith(READER)
                ? new PartyId(topic.substring(topic.indexOf(' ') + 1))
                : null;
    }

    static @Nullable String groupOf(String topic) {
        return topic.startsWith(AUDIENCE) ? topic.substring(AUDIENCE.length()) : null;
    }
}
