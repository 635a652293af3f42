package dev.bursar.governance.api;

public enum ProposalStatus {
    Open,
    Executed,
    Expired,
    Cancelled
}
