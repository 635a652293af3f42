package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.Refusal.require;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** What has arrived of one body. Past its first chunk it draws on a budget, so a slow sender holds only what it sent. */
final class BodyBytes {
    static final int CHUNK_BYTES = 16 << 10;

    private final List<ByteBuffer> chunks = new ArrayList<>();
    private final int limit;
    private final Semaphore budget;
    private int length;
    private int drawn;

    BodyBytes(int limit, Semaphore budget) {
        this.limit = limit;
        this.budget = budget;
    }

    void add(ByteBuffer piece) {
        Bodies.requireWithin((long) length + piece.remaining(), limit);
        while (piece.hasRemaining()) {
            if (length % CHUNK_BYTES == 0) {
                addChunk();
            }
            ByteBuffer last = chunks.get(chunks.size() - 1);
            int bytes = Math.min(last.remaining(), piece.remaining());
            last.put(piece.slice(piece.position(), bytes));
            piece.position(piece.position() + bytes);
            length += bytes;
        }
    }

    private void addChunk() {
        if (length > 0) {
            // No waiting here: senders that each hold a part would wait for one another.
            require(budget.tryAcquire(CHUNK_BYTES), Overloaded, Bodies.TOO_MANY);
            drawn += CHUNK_BYTES;
        }
        chunks.add(ByteBuffer.allocate(CHUNK_BYTES));
    }

    int length() {
        return length;
    }

    /** May be called once. */
    byte[] join() {
        ByteBuffer whole = ByteBuffer.allocate(length);
        chunks.forEach(chunk -> whole.put(chunk.flip()));
        chunks.clear();
        return whole.array();
    }

    void release() {
        chunks.clear();
        budget.release(drawn);
        drawn = 0;
    }
}
