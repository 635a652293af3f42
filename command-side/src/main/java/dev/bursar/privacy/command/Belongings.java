package dev.bursar.privacy.command;

import dev.bursar.party.api.PartyId;

/** What ends when its party is erased, such as its keys. */
public interface Belongings {
    /** Records the events that end them. */
    void end(PartyId party);
}
