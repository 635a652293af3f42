package dev.bursar.core.command.writer;

import org.springframework.dao.DataAccessException;

/** Tells a fault that undoing its command puts right from one after which nothing in memory can be trusted. */
final class Faults {
    private Faults() {}

    /** Throws it on if the store or the JVM is behind it, however it was wrapped, so that the whole group fails. */
    static void requireConfined(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof DataAccessException || cause instanceof Error) {
                throw failure;
            }
        }
    }
}
