package dev.bursar.offering.api;

import static dev.bursar.core.api.Who.ADMIN;

import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;

/** Relaxes two rules of every offering, in a sandbox. */
@Post(path = "/system/set-testnet-mode", who = ADMIN)
public record SetTestnetMode(boolean enabled) implements SystemCommand {}
