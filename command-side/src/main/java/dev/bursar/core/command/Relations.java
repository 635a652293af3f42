package dev.bursar.core.command;

import dev.bursar.core.api.Command;
import dev.bursar.party.api.PartyId;

/** Says how a party is related to a command's target. Aggregates implement it, and so do handlers without one. */
public interface Relations {
    /** May throw the refusal for something that must be there before the question can be answered. */
    boolean holds(String relation, PartyId party, Command command);
}
