package dev.bursar.core.api;

/** A request to change something: a record that declares its route with {@link Post}. */
public interface Command {
    /** What the command is sent to. */
    Target id();
}
