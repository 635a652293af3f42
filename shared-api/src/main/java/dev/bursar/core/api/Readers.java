package dev.bursar.core.api;

import java.util.Collections;
import java.util.Locale;
import java.util.Set;

/** Who may read a query's answer, besides the admin and auditors. */
public enum Readers {
    /** Every authenticated party. */
    PUBLIC,
    /** Those whom its handler finds to take part. A list leaves out the rest. */
    PARTICIPANTS,
    /** Nobody else. */
    AUDITORS,
    AUDITORS_AND_TREASURERS(Who.TREASURER),
    AUDITORS_TREASURERS_AND_VERIFIERS(Who.TREASURER, Who.VERIFIER);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Who> roles;

    Readers(Who... roles) {
        this.roles = Set.of(roles);
    }

    /** Whether a party with these roles may ask at all, if it is no auditor. */
    public boolean admits(Set<Who> held) {
        return this == PUBLIC || this == PARTICIPANTS || !Collections.disjoint(roles, held);
    }

    public String inWords() {
        return name().toLowerCase(Locale.ROOT)
                .replace("auditors_t", "auditors, t")
                .replace('_', ' ');
    }
}
