package dev.bursar.feed.query;

import dev.bursar.party.api.PartyId;

/** The names under which positions are listed. */
final class Topics {
    private Topics() {}

    static String type(String type) {
        return "type " + type;
    }

    static String collection(String source) {
        int slash = source.indexOf('/', 1);
        return "in " + (slash < 0 ? source : source.substring(0, slash));
    }

    static String actor(PartyId party) {
        return "by " + party.value();
    }

    /** What a party may read without being its actor. */
    static String reader(PartyId party) {
        return "for " + party.value();
    }

    /** What posts to an account that treasurers read. */
    static String treasurers() {
        return "role treasurer";
    }

    /** What a group may read, whenever its members joined. */
    static String audience(String name) {
        return "to " + name;
    }
}
