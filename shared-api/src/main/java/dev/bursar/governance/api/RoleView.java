package dev.bursar.governance.api;

import org.jspecify.annotations.Nullable;

public record RoleView(RoleId id, @Nullable RoleId adminRole, long memberCount) {}
