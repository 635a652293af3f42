package dev.bursar.core.command.writer;

/**
 * Decides on the writer's thread whether an atomic request stands, having seen how each of its commands ended. So a
 * caller can learn of many refusals at once, and can fail a request for an outcome that is no refusal.
 */
public interface Review {
    /** Returns whether the remaining steps are worth running. A refusal thrown here ends the request. */
    boolean note(int step, Outcome outcome);

    /** What is answered, and kept for an idempotency key, in place of the outcomes. A refusal undoes them all. */
    Object conclude(long position);
}
