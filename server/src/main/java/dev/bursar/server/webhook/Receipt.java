package dev.bursar.server.webhook;

import dev.bursar.core.api.Refusal;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** What came of a request. The words are Bursar's own: nothing that an endpoint says is shown to anyone. */
record Receipt(@Nullable Integer status, @Nullable String error, Duration retryAfter) {
    static Receipt of(int status, Duration retryAfter) {
        return new Receipt(status, status / 100 == 2 ? null : "The endpoint answered " + status + ".", retryAfter);
    }

    static Receipt of(Throwable failure) {
        return new Receipt(null, describe(failure), Duration.ZERO);
    }

    boolean isGone() {
        return status != null && status == 410;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.detail();
        }
        if (failure instanceof UnknownHostException) {
            return "The host has no public address.";
        }
        if (failure instanceof TimeoutException || failure instanceof InterruptedIOException) {
            return "The endpoint did not answer in time.";
        }
        if (failure instanceof SSLException) {
            return "TLS failed. Check the endpoint's certificate.";
        }
        return failure instanceof ConnectException
                ? "No connection could be made."
                : "The connection ended without an HTTP answer.";
    }
}
