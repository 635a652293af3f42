package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Refusal;
import dev.bursar.party.api.PartyId;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes in bodies up to a limit, with no thread waiting for one, and keeps them within a share of the heap. */
@Component
public final class Bodies {
    public static final int COMMAND_BYTES = 1 << 20;
    public static final int BATCH_BYTES = 16 << 20;
    public static final int FILE_BYTES = 32 << 20;

    /** A body of this size draws on no budget. */
    public static final int SMALL_BYTES = BodyBytes.CHUNK_BYTES;

    static final String TOO_MANY = "Too many large requests are under way. This one was not run; try again shortly.";

    private static final String ARRIVED = Bodies.class.getName();

    /** Parsed JSON can take many times its length, so even a modest body counts for this much while in use. */
    private static final int LEAST_USE_BYTES = 2 << 20;

    /** Tomcat holds about a quarter of this for a request that is under way. */
    private static final int HEAP_BYTES_PER_ARRIVING_BODY = 512 << 10;

    private static final int SHARE_BYTES =
            (int) Math.min(1 << 28, Math.max(BATCH_BYTES, Runtime.getRuntime().maxMemory() / 16));
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    /** What becomes of a request whose body had to be waited for. */
    public interface Receiver {
        /** The body can now be read. This must complete the request, or dispatch it. */
        void resume(AsyncContext request) throws IOException;

        void refuse(Refusal refusal) throws IOException;
    }

    private enum Unnamed {
        STRANGERS,
        ANSWERED
    }

    private final Places arriving = new Places(Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ARRIVING_BODY);
    private final Semaphore arrived = new Semaphore(2 * SHARE_BYTES);
    private final Semaphore inUse = new Semaphore(SHARE_BYTES, true);

    /** Whether the body is all here, as a small one usually is. If not, it must be {@linkplain #await awaited}. */
    public static boolean isHere(HttpServletRequest request, int limit) {
        requireWithin(request.getContentLengthLong(), limit);
        return !Exchange.of(request).isBodyPending();
    }

    /** Returns at once, and leaves the request to the receiver. */
    public void await(HttpServletRequest request, int limit, @Nullable PartyId sender, Receiver receiver)
            throws IOException {
        Object holder = sender == null ? Unnamed.STRANGERS : sender;
        require(
                arriving.take(holder),
                Overloaded,
                "Too many of your requests are only partly sent. This one was not run; try again shortly.");
        BodyBytes bytes = new BodyBytes(limit, arrived);
        request.setAttribute(ARRIVED, bytes);
        new ArrivingBody(request, () -> arriving.giveBack(holder)).keep(new ArrivingBody.Wanted(bytes, receiver));
    }

    /** For a request that has been answered without its body. With no place free, its connection is closed. */
    void discard(HttpServletRequest request) throws IOException {
        if (arriving.take(Unnamed.ANSWERED)) {
            new ArrivingBody(request, () -> arriving.giveBack(Unnamed.ANSWERED)).drop();
        } else {
            Exchange.of(request).abandonBody();
        }
    }

    /** The body must be here, or have been awaited. */
    public <T> T read(HttpServletRequest request, Function<byte[], T> use) {
        if (!(request.getAttribute(ARRIVED) instanceof BodyBytes bytes)) {
            return use.apply(buffered(request));
        }
        if (bytes.length() < SMALL_BYTES) {
            return use.apply(bytes.join());
        }
        int charge = Math.min(SHARE_BYTES, Math.max(LEAST_USE_BYTES, bytes.length()));
        takeForUse(charge);
        try {
            return use.apply(bytes.join());
        } finally {
            inUse.release(charge);
            bytes.release();
        }
    }

    static void requireWithin(long bytes, int limit) {
        if (bytes > limit) {
            String size = limit < 1 << 20 ? (limit >> 10) + " KiB" : (limit >> 20) + " MiB";
            throw new Refusal(RequestTooLarge, "The body is longer than the %s that it may be.", size);
        }
    }

    private static byte[] buffered(HttpServletRequest request) {
        try {
            return request.getInputStream().readNBytes((int) Math.max(0, request.getContentLengthLong()));
        } catch (IOException e) {
            throw new Refusal(MalformedRequest, "The body broke off.");
        }
    }

    private void takeForUse(int bytes) {
        try {
            require(inUse.tryAcquire(bytes, LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS), Overloaded, TOO_MANY);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Overloaded, "The server is stopping.");
        }
    }
}
