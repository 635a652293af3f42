package dev.bursar.core.api;

/** Who may read a query's answer, besides the admin and auditors. */
public enum Readers {
    /** Every authenticated party. */
    PUBLIC,
    /** Those whom its handler finds to take part. A list leaves out the rest. */
    PARTICIPANTS,
    /** Nobody else. */
    AUDITORS
}
