package dev.bursar.core.api;

import org.jspecify.annotations.Nullable;

/** A ground for sending a command: an office or a role. */
public enum Who {
    ANYONE,
    ADMIN,

    TREASURER("treasurer"),
    VERIFIER("verifier"),
    SAFETY("safety"),
    ORACLE("oracle"),
    AUDITOR("auditor"),
    AGENT("agent"),

    // Nothing reads the rest. They stay for programs that name them; Post.relations has taken their place.
    @Deprecated
    SELF,
    @Deprecated
    ROLE_ADMIN,
    @Deprecated
    NEW_ADMIN,
    @Deprecated
    MULTISIG_OWNER,
    @Deprecated
    ISSUER,
    @Deprecated
    DELEGATE,
    @Deprecated
    OWNER,
    @Deprecated
    ALLOWED_DEPOSITOR,
    @Deprecated
    POOL_OWNER,
    @Deprecated
    DEPOSITOR,
    @Deprecated
    CLAIMANT,
    @Deprecated
    BUSINESS,
    @Deprecated
    INVESTOR,
    @Deprecated
    BIDDER,
    @Deprecated
    INSURER,
    @Deprecated
    BORROWER,
    @Deprecated
    GRANTOR,
    @Deprecated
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
