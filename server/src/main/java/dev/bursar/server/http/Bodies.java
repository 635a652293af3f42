package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Reads bodies up to a limit, and keeps the large ones that are in memory at once within a share of the heap. */
@Component
public final class Bodies {
    public static final int COMMAND_BYTES = 1 << 20;
    public static final int BATCH_BYTES = 16 << 20;

    private static final int CHUNK_BYTES = 16 << 10;

    /** Parsed JSON can take many times its length, so even a modest body counts for this much while in use. */
    private static final int LEAST_USE_BYTES = 2 << 20;

    private static final int SHARE_BYTES =
            (int) Math.min(1 << 28, Math.max(BATCH_BYTES, Runtime.getRuntime().maxMemory() / 16));
    private static final Duration LONGEST_UPLOAD = Duration.ofMinutes(2);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    /** Taken as bytes arrive, so that a slow sender holds only what it has sent. */
    private final Semaphore arrived = new Semaphore(2 * SHARE_BYTES + CHUNK_BYTES);

    private final Semaphore inUse = new Semaphore(SHARE_BYTES, true);

    public <T> T read(HttpServletRequest request, int limit, Function<byte[], T> use) {
        long declared = request.getContentLengthLong();
        requireWithin(declared, limit);
        byte[] first = readUpTo(request, declared >= 0 && declared < CHUNK_BYTES ? (int) declared : CHUNK_BYTES);
        return first.length < CHUNK_BYTES ? use.apply(first) : readLarge(request, first, limit, use);
    }

    static void requireWithin(long bytes, int limit) {
        require(bytes <= limit, RequestTooLarge, "The body is longer than the %d MiB that it may be.", limit >> 20);
    }

    private <T> T readLarge(HttpServletRequest request, byte[] first, int limit, Function<byte[], T> use) {
        long deadline = System.nanoTime() + LONGEST_UPLOAD.toNanos();
        List<byte[]> chunks = new ArrayList<>();
        int length = 0;
        try {
            for (byte[] chunk = first; chunk.length > 0; chunk = readUpTo(request, CHUNK_BYTES)) {
                requireWithin((long) length + chunk.length, limit);
                require(
                        System.nanoTime() - deadline < 0,
                        MalformedRequest,
                        "The body took more than %d s to arrive.",
                        LONGEST_UPLOAD.toSeconds());
                // No waiting here: senders that each hold a part would wait for one another.
                take(arrived, chunk.length, Duration.ZERO);
                length += chunk.length;
                chunks.add(chunk);
            }
            int charge = Math.min(SHARE_BYTES, Math.max(LEAST_USE_BYTES, length));
            take(inUse, charge, LONGEST_WAIT);
            try {
                ByteBuffer body = ByteBuffer.allocate(length);
                chunks.forEach(body::put);
                chunks.clear();
                return use.apply(body.array());
            } finally {
                inUse.release(charge);
            }
        } finally {
            arrived.release(length);
        }
    }

    private static byte[] readUpTo(HttpServletRequest request, int bytes) {
        try {
            return request.getInputStream().readNBytes(bytes);
        } catch (IOException e) {
            throw new Refusal(MalformedRequest, "The body broke off, or its chunks are ill-formed.");
        }
    }

    private static void take(Semaphore budget, int bytes, Duration wait) {
        try {
            require(
                    budget.tryAcquire(bytes, wait.toMillis(), TimeUnit.MILLISECONDS),
                    Overloaded,
                    "Too many large requests are under way. This one was not run; try again shortly.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Overloaded, "The server is stopping.");
        }
    }
}
