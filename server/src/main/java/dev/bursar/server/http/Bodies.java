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
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Reads bodies up to a limit, and keeps the large ones that are in memory at once within a share of the heap. */
@Component
public final class Bodies {
    public static final int COMMAND_BYTES = 1 << 20;
    public static final int BATCH_BYTES = 16 << 20;

    private static final int SMALL_BYTES = 16 << 10;

    /** Parsed JSON can take many times its length, so even a modest body counts for this much. */
    private static final int LEAST_CHARGE_BYTES = 2 << 20;

    private static final int BUDGET_BYTES =
            (int) Math.min(1 << 30, Math.max(BATCH_BYTES, Runtime.getRuntime().maxMemory() / 16));
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    public interface Use {
        void with(byte[] body) throws IOException;
    }

    private final Semaphore budget = new Semaphore(BUDGET_BYTES, true);

    public void read(HttpServletRequest request, int limit, Use use) throws IOException {
        long declared = request.getContentLengthLong();
        requireWithin(declared, limit);
        byte[] start = readUpTo(request, declared >= 0 && declared <= SMALL_BYTES ? (int) declared : SMALL_BYTES + 1);
        if (start.length <= SMALL_BYTES) {
            use.with(start);
            return;
        }
        int charge = (int) Math.min(BUDGET_BYTES, Math.max(LEAST_CHARGE_BYTES, declared < 0 ? limit : declared));
        reserve(charge);
        try {
            byte[] rest = readUpTo(request, limit + 1 - start.length);
            requireWithin((long) start.length + rest.length, limit);
            use.with(ByteBuffer.allocate(start.length + rest.length)
                    .put(start)
                    .put(rest)
                    .array());
        } finally {
            budget.release(charge);
        }
    }

    static void requireWithin(long bytes, int limit) {
        require(bytes <= limit, RequestTooLarge, "The body is longer than the %d MiB that it may be.", limit >> 20);
    }

    private static byte[] readUpTo(HttpServletRequest request, int bytes) {
        try {
            return request.getInputStream().readNBytes(bytes);
        } catch (IOException e) {
            throw new Refusal(MalformedRequest, "The body broke off, or its chunks are ill-formed.");
        }
    }

    private void reserve(int bytes) {
        try {
            require(
                    budget.tryAcquire(bytes, LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS),
                    Overloaded,
                    "Too many large requests are under way. This one was not run; try again shortly.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Overloaded, "The server is stopping.");
        }
    }
}
