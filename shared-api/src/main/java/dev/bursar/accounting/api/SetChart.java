package dev.bursar.accounting.api;

import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;
import dev.bursar.core.api.Who;
import java.util.List;

/** Replaces the whole chart. */
@Post(path = "/system/set-chart", who = Who.ADMIN)
public record SetChart(List<ChartAccount> accounts) implements SystemCommand {}
