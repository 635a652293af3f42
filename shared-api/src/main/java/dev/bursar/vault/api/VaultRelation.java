package dev.bursar.vault.api;

/** How a caller may be related to a vault or a revenue pool. */
public final class VaultRelation {
    public static final String OWNER = "owner";
    public static final String ALLOWED_DEPOSITOR = "allowed depositor";
    public static final String POOL_OWNER = "pool owner";
    public static final String RESERVE_MAKER = "maker of the reserve";

    private VaultRelation() {}
}
