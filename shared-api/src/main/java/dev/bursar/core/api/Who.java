package dev.bursar.core.api;

import org.jspecify.annotations.Nullable;

/** A ground for sending a command: an office, a role, or a relation to the command's target. */
public enum Who {
    ANYONE,
    ADMIN,

    TREASURER("treasurer"),
    VERIFIER("verifier"),
    SAFETY("safety"),
    ORACLE("oracle"),
    AUDITOR("auditor"),
    AGENT("agent"),

    /** The party that the route names. */
    SELF,
    /** A holder of the role that administers the one that the route names. */
    ROLE_ADMIN,
    /** The party that the admin's office is being transferred to. */
    NEW_ADMIN,
    MULTISIG_OWNER,
    ISSUER,
    DELEGATE,
    OWNER,
    ALLOWED_DEPOSITOR,
    POOL_OWNER,
    DEPOSITOR,
    CLAIMANT,
    BUSINESS,
    INVESTOR,
    BIDDER,
    INSURER,
    BORROWER,
    GRANTOR,
    BENEFICIARY;

    private final @Nullable String role;

    Who() {
        this.role = null;
    }

    Who(String role) {
        this.role = role;
    }

    /** The role's name, if this ground is one. The admin may do whatever a role may. */
    public @Nullable String role() {
        return role;
    }
}
