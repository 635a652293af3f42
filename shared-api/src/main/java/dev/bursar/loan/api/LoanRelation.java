package dev.bursar.loan.api;

/** How a caller may be related to a loan. */
public final class LoanRelation {
    public static final String BORROWER = "borrower";

    private LoanRelation() {}
}
