package dev.bursar.offering.api;

public record TestnetMode(boolean enabled) {}
