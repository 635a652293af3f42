package dev.bursar.core.query.projection;

/** The last message of every batch: the log has been looked through from one position to another. */
public record Checkpoint(long from, long to) {}
