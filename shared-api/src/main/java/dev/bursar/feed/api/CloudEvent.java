package dev.bursar.feed.api;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;

/** An event, served as the bytes first written. */
public record CloudEvent(@JsonValue @JsonRawValue String json) {}
