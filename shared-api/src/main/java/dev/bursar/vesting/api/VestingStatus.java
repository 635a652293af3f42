package dev.bursar.vesting.api;

public enum VestingStatus {
    Active,
    Cancelled
}
