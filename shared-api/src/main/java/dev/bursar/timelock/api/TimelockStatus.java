package dev.bursar.timelock.api;

public enum TimelockStatus {
    Open,
    Claimed,
    Reclaimed
}
