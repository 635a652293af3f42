package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.RequestTooLarge;

import dev.bursar.core.api.Refusal;
import tools.jackson.databind.JsonNode;

/**
 * Counts the heap that one batch or import will take. The writer holds all of it until it commits, and then each read
 * model does, so one that there is no room for must not start.
 */
public final class HeapRoom {
    private static final long SERVER_BYTES = 64 << 20;

    /** A text is copied into its event, the event's line, index rows, read-model rows, and the store's buffers. */
    private static final int COPIES_OF_TEXT = 12;

    /** An item of a list, such as a tag, may become rows of its own. */
    private static final int ITEM_BYTES = 1000;

    private final long heapBytes = Runtime.getRuntime().maxMemory();
    private final String what;
    private long neededBytes = SERVER_BYTES;

    /** @param what the caller is told to split */
    public HeapRoom(String what) {
        this.what = what;
    }

    public void count(long bytes) {
        neededBytes += bytes;
    }

    /** Counts what grows with the values in a command's body. */
    public void countValues(JsonNode json) {
        if (json.isString()) {
            count(COPIES_OF_TEXT * widthOf(json.stringValue()));
        } else {
            count(json.isArray() ? (long) ITEM_BYTES * json.size() : 0);
            json.forEach(this::countValues);
        }
    }

    public boolean isExceeded() {
        return neededBytes > heapBytes;
    }

    /** Once all has been counted. */
    public void require() {
        if (isExceeded()) {
            throw refusal(Long.toString((neededBytes >> 20) + 1));
        }
    }

    /** While there is more to count. */
    public void requireSoFar() {
        if (isExceeded()) {
            throw refusal("more than " + (neededBytes >> 20));
        }
    }

    private Refusal refusal(String neededMib) {
        return new Refusal(
                RequestTooLarge,
                "This %s needs a heap of %s MiB, and the server has %d MiB. Split the %s, or start the server with a larger -Xmx.",
                what,
                neededMib,
                heapBytes >> 20,
                what);
    }

    /** The larger of its sizes as JSON and as a Java string, where one wide character doubles all the others. */
    private static long widthOf(String text) {
        long json = 0;
        boolean wide = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            json += c < ' ' ? 6 : c == '"' || c == '\\' ? 2 : c < 0x80 ? 1 : c < 0x800 ? 2 : 3;
            wide |= c > 0xFF;
        }
        return Math.max(json, wide ? 2L * text.length() : 0);
    }
}
