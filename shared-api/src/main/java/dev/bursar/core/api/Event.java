package dev.bursar.core.api;

/** Something that was decided: a record, named by {@link EventType}, whose components are the event's data. */
public interface Event {}
