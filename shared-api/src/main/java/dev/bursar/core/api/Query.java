package dev.bursar.core.api;

/**
 * A request to read, which changes nothing.
 *
 * @param <A> its answer
 */
public interface Query<A> {}
