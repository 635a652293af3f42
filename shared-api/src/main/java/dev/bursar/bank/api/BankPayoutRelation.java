package dev.bursar.bank.api;

/** How a caller may be related to a payout. */
public final class BankPayoutRelation {
    public static final String PAYEE = "payee";

    private BankPayoutRelation() {}
}
