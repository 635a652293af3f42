package dev.bursar.core.query.projection;

import dev.bursar.core.log.Mark;

/** The last message of every batch: the log has been looked through from one position to another, under this head. */
public record Checkpoint(long from, long to, Mark head) {}
