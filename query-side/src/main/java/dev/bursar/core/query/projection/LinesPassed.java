package dev.bursar.core.query.projection;

/** For a model that handles no event: the log's lines after one position and up to another are now its to read. */
public record LinesPassed(long from, long to) {}
