package dev.bursar.offering.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;

@EventType("test_mode")
public record TestnetModeSet(boolean enabled) implements Event {}
