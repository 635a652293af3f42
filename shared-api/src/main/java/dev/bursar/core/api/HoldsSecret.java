package dev.bursar.core.api;

/** A result that is shown once. A replayed reply or a dry run shows it without its secret. */
public interface HoldsSecret {
    Object withoutSecret();
}
