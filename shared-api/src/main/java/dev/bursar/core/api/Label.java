package dev.bursar.core.api;

/** A name that is written like an id but needs no registering. */
public record Label(String value) implements Id {}
