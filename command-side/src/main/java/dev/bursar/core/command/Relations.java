package dev.bursar.core.command;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Target;
import dev.bursar.party.api.PartyId;

/** Says how a party is related to a target. Aggregates implement it, and so do beans. A target may have several. */
public interface Relations<T extends Target> {
    /** May throw the refusal for something that must be there before the question can be answered. */
    boolean holds(String relation, PartyId party, T target);

    /** For a relation to a part of the target that the command names. */
    default boolean holds(String relation, PartyId party, T target, Command command) {
        return holds(relation, party, target);
    }
}
