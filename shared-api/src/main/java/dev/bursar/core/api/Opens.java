package dev.bursar.core.api;

/** An event with which its source comes to exist. */
public interface Opens extends Event {}
