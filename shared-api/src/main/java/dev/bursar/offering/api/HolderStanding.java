package dev.bursar.offering.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

public record HolderStanding(@JsonUnwrapped Share share, boolean blacklisted, boolean whitelisted) {}
