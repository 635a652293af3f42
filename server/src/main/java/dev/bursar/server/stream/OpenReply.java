package dev.bursar.server.stream;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A reply that stays open, for HTTP/2, where a stream shares its connection and so cannot take it over. */
final class OpenReply implements StreamOutput, WriteListener, AsyncListener {
    private static final Logger LOG = LoggerFactory.getLogger(OpenReply.class);

    private final Runnable onWritable;
    private final Runnable onClosed;
    private volatile @Nullable AsyncContext reply;
    private volatile boolean writable;

    OpenReply(Runnable onWritable, Runnable onClosed) {
        this.onWritable = onWritable;
        this.onClosed = onClosed;
    }

    void start(HttpServletRequest request) throws IOException {
        AsyncContext started = request.startAsync();
        reply = started;
        started.setTimeout(0);
        started.addListener(this);
        out().setWriteListener(this);
    }

    @Override
    public boolean isReady() throws IOException {
        return writable && out().isReady();
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        out().write(bytes);
    }

    @Override
    public void flush() throws IOException {
        if (isReady()) {
            out().flush();
        }
    }

    @Override
    public void close() {
        AsyncContext open = reply;
        reply = null;
        try {
            if (open != null) {
                open.complete();
            }
        } catch (IllegalStateException e) {
            LOG.debug("The container had already ended a stream", e);
        }
    }

    private ServletOutputStream out() throws IOException {
        AsyncContext open = reply;
        if (open == null) {
            throw new IOException("The reply has ended");
        }
        return open.getResponse().getOutputStream();
    }

    @Override
    public void onWritePossible() {
        writable = true;
        onWritable.run();
    }

    @Override
    public void onError(Throwable cause) {
        onClosed.run();
    }

    @Override
    public void onError(AsyncEvent event) {
        onClosed.run();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        onClosed.run();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        onClosed.run();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
