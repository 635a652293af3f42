package dev.bursar.hold.api;

public enum HoldStatus {
    Open,
    Closed
}
