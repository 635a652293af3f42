package dev.bursar.core.log;

import dev.bursar.party.api.PartyId;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The personal values of the log's events, as last committed on any node. */
public interface PersonalValues {
    /** One field of the event at a position, and the text that the event holds there: a seal, or the value in clear. */
    record Reference(long position, String field, String text) {
        /** How a read model keeps it, so that it never holds a sealed value. */
        public String written() {
            return position + " " + field + ' ' + text;
        }

        public static Reference read(String written) {
            String[] parts = written.split(" ", 3);
            return new Reference(Long.parseLong(parts[0]), parts[1], parts[2]);
        }
    }

    /** An event that holds values about a party. */
    record Held(long position, boolean sealed) {}

    /** The values that have not been erased. */
    Map<Reference, String> open(Collection<Reference> references);

    /** The first events from a position on, in order. */
    List<Held> heldAbout(PartyId party, long from, int limit);

    /** Whether events from now on have their personal values sealed. */
    boolean areSealed();
}
