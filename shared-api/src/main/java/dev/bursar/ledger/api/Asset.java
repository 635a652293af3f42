package dev.bursar.ledger.api;

public record Asset(AssetId id, int decimals) {}
