package dev.bursar.bench;

import java.util.Locale;

/** Tells standard error how far a run has come. */
public final class Stages {
    private final long start = System.nanoTime();

    public void announce(String stage) {
        System.err.printf(Locale.ROOT, "  At %.1f s: %s%n", (System.nanoTime() - start) / 1e9, stage);
    }
}
