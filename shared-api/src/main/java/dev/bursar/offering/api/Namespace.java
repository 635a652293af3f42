package dev.bursar.offering.api;

import dev.bursar.core.api.Label;

public record Namespace(Label namespace, long offeringCount) {}
