package dev.bursar.accounting.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import java.util.List;

@EventType("chart_set")
public record ChartSet(List<ChartAccount> accounts) implements Event {}
