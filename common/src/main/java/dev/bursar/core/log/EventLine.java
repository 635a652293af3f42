package dev.bursar.core.log;

/** An event as it is stored and served: one line of CloudEvents JSON, in the bytes first written. */
@SuppressWarnings("ArrayRecordComponent") // Shared, never changed and never compared: a copy per reader would be waste.
public record EventLine(long position, String type, byte[] bytes) {}
