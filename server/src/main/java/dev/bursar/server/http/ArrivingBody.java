package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.MalformedRequest;

import dev.bursar.core.api.Refusal;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.apache.catalina.connector.Response;
import org.jspecify.annotations.Nullable;

/**
 * A body that is taken in as it comes, with no thread in between. One that has been refused is read on and dropped, or
 * a client that sends before it listens would see a reset connection in place of its answer. Tomcat makes the calls
 * one at a time.
 */
final class ArrivingBody implements ReadListener, AsyncListener {
    private static final Duration LONGEST_UPLOAD = Duration.ofMinutes(2);
    private static final long MOST_DROPPED_BYTES = 80 << 20;

    /** A body that is still wanted, and who wants it. */
    record Wanted(BodyBytes bytes, Bodies.Receiver receiver) {}

    private final Exchange exchange;
    private final ServletInputStream in;
    private final AsyncContext context;
    private @Nullable Runnable leavePlace;
    private @Nullable Wanted wanted;
    private long dropped;
    private boolean ended;

    ArrivingBody(HttpServletRequest request, Runnable leavePlace) throws IOException {
        this.leavePlace = leavePlace;
        exchange = Exchange.of(request);
        in = request.getInputStream();
        context = request.startAsync();
        context.setTimeout(LONGEST_UPLOAD.toMillis());
        context.addListener(this);
    }

    void keep(Wanted body) {
        wanted = body;
        exchange.inviteBody();
        in.setReadListener(this);
    }

    /** Sends the answer that has been written, whole, ahead of the rest of the body. */
    void drop() {
        in.setReadListener(this);
        sendAnswer();
    }

    @Override
    public void onDataAvailable() {
        try {
            while (!ended && in.isReady()) {
                take(exchange.read());
            }
        } catch (IOException e) {
            onError(e);
        }
    }

    private void take(ByteBuffer piece) {
        Wanted body = wanted;
        if (body == null) {
            dropped += piece.remaining();
            if (dropped > MOST_DROPPED_BYTES) {
                hangUp();
            }
            return;
        }
        try {
            body.bytes().add(piece);
        } catch (Refusal refusal) {
            refuse(refusal);
            sendAnswer();
        }
    }

    @Override
    public void onAllDataRead() {
        if (ended) {
            return;
        }
        ended = true;
        leavePlace();
        context.setTimeout(0);
        try {
            if (wanted == null) {
                context.complete();
            } else {
                wanted.receiver().resume(context);
            }
        } catch (IOException clientLeft) {
            context.complete();
        }
    }

    @Override
    public void onError(Throwable cause) {
        giveUp(new Refusal(MalformedRequest, "The body broke off, or its chunks are ill-formed."));
    }

    @Override
    public void onError(AsyncEvent event) {
        onError(event.getThrowable());
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        giveUp(new Refusal(MalformedRequest, "The body took more than %d s to arrive.", LONGEST_UPLOAD.toSeconds()));
    }

    @Override
    public void onComplete(AsyncEvent event) {
        leavePlace();
        if (wanted != null) {
            wanted.bytes().release();
        }
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}

    private void giveUp(Refusal refusal) {
        if (!ended) {
            refuse(refusal);
            sendAnswer();
            hangUp();
        }
    }

    private void refuse(Refusal refusal) {
        Wanted body = wanted;
        wanted = null;
        if (body != null) {
            body.bytes().release();
            try {
                body.receiver().refuse(refusal);
            } catch (IOException clientLeft) {
                hangUp();
            }
        }
    }

    private void sendAnswer() {
        Response response = exchange.response();
        try {
            if (!response.isCommitted()) {
                response.setContentLengthLong(response.getContentWritten());
            }
            response.flushBuffer();
        } catch (IOException clientLeft) {
            hangUp();
        }
    }

    private void hangUp() {
        if (!ended) {
            ended = true;
            leavePlace();
            exchange.abandonBody();
            context.complete();
        }
    }

    private void leavePlace() {
        if (leavePlace != null) {
            leavePlace.run();
            leavePlace = null;
        }
    }
}
