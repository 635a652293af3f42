package dev.bursar.server.imports;

import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;

/** The writer holds a whole import until it commits, so one that the heap has no room for must not start. */
final class HeapRoom {
    private static final long SERVER_MIB = 64;
    private static final long PARTIES_PER_MIB = 250;

    private HeapRoom() {}

    static void requireFor(ImportKind kind, int rows, int newParties) {
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        long needed = SERVER_MIB + rows / kind.rowsPerMib() + newParties / PARTIES_PER_MIB;
        require(
                needed <= heap,
                RequestTooLarge,
                "These %d rows need a heap of %d MiB, and the server has %d MiB. Split the file, or start the server with a larger -Xmx.",
                rows,
                needed,
                heap);
    }
}
