package dev.bursar.core.log;

/** A position, and the chain's hash there in hex. A log that holds it has the same events up to there. */
public record Mark(long position, String hash) {
    public static final Mark START = new Mark(0, "0".repeat(64));
}
