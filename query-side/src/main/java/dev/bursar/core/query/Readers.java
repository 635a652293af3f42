package dev.bursar.core.query;

import dev.bursar.core.log.Reader;

/** Who may read a query's answer, besides the admin and auditors. */
public enum Readers {
    /** Every authenticated party. */
    PUBLIC,
    /** Those whom its handler finds to take part. A list leaves out the rest. */
    PARTICIPANTS,
    /** Nobody else. */
    AUDITORS;

    /** Refuses whoever can be ruled out before anything is read. */
    public void admit(Reader reader) {
        reader.requireTakesPart(this != AUDITORS, "what is for auditors");
    }
}
