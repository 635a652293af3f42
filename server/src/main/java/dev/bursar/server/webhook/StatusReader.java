package dev.bursar.server.webhook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import org.apache.hc.client5.http.async.methods.AbstractBinResponseConsumer;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/** Keeps an answer's status and its {@code Retry-After}. A short body is read and dropped, so that the connection can be used again. */
final class StatusReader extends AbstractBinResponseConsumer<Boolean> {
    private static final int LONGEST_BODY = 64 << 10;

    private volatile @Nullable Receipt receipt;
    private long bodyBytes;

    /** Once the status has come, it stands whatever becomes of the body. */
    Receipt receipt(@Nullable Throwable failure) {
        Receipt answered = receipt;
        return answered != null ? answered : Receipt.of(requireNonNull(failure));
    }

    @Override
    protected void start(HttpResponse response, @Nullable ContentType type) {
        Header retryAfter = response.getFirstHeader(HttpHeaders.RETRY_AFTER);
        receipt = Receipt.of(
                response.getCode(),
                retryAfter == null ? Duration.ZERO : RetryWaits.asked(retryAfter.getValue(), Instant.now()));
    }

    @Override
    protected int capacityIncrement() {
        return LONGEST_BODY;
    }

    @Override
    protected void data(ByteBuffer part, boolean last) throws IOException {
        bodyBytes += part.remaining();
        part.position(part.limit());
        if (bodyBytes > LONGEST_BODY) {
            throw new IOException("The answer is too long");
        }
    }

    @Override
    protected Boolean buildResult() {
        return true;
    }

    @Override
    public void releaseResources() {}
}
