package dev.bursar.offering.api;

/** A command that the offering's own pause does not stop. */
public interface WorksWhilePaused {}
