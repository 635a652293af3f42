package dev.bursar.bench.compare;

/** The state in which a server is sampled. */
public enum ServerState {
    Restarted,
    Warm
}
