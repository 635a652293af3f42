package dev.bursar.governance.api;

/** How a caller may be related to a role, a proposal or the installation. */
public final class GovernanceRelation {
    /** A holder of the role that administers the one that the route names. */
    public static final String ROLE_ADMIN = "role admin";
    /** The party that the admin's office is being transferred to. */
    public static final String NEW_ADMIN = "new admin";

    public static final String MULTISIG_OWNER = "multisig owner";

    /** The owner who made the proposal, for as long as it is an owner. */
    public static final String PROPOSER = "proposer";

    private GovernanceRelation() {}
}
