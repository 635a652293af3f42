package dev.bursar.server.stream;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.WebConnection;
import java.io.EOFException;
import java.io.IOException;
import org.apache.coyote.http11.upgrade.InternalHttpUpgradeHandler;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.ApplicationBufferHandler;
import org.apache.tomcat.util.net.SSLSupport;
import org.apache.tomcat.util.net.SocketEvent;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/**
 * A connection whose headers have been sent, taken over from Tomcat as a WebSocket's is. A request that stayed open
 * would hold five times the memory, in buffers that a stream never uses.
 */
final class StreamSocket implements StreamOutput, InternalHttpUpgradeHandler {
    private interface Action {
        boolean on(SocketWrapperBase<?> socket) throws IOException;
    }

    private final Runnable onWritable;
    private final Runnable onClosed;
    private volatile @Nullable SocketWrapperBase<?> socket;
    private volatile boolean closed;

    StreamSocket(Runnable onWritable, Runnable onClosed) {
        this.onWritable = onWritable;
        this.onClosed = onClosed;
    }

    @Override
    public boolean isReady() throws IOException {
        return socket != null && locked(open -> open.canWrite() || !open.flush(false) || open.isReadyForWrite());
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        locked(open -> {
            open.write(false, bytes, 0, bytes.length);
            return true;
        });
    }

    @Override
    public void flush() throws IOException {
        locked(open -> !open.flush(false) || open.isReadyForWrite());
    }

    /** Drops what the socket has not taken. */
    @Override
    public void close() {
        closed = true;
        SocketWrapperBase<?> open = socket;
        if (open != null) {
            open.getLock().lock();
            try {
                open.close();
            } finally {
                open.getLock().unlock();
            }
        }
    }

    /** Under Tomcat's own lock, since it gives a closed connection's buffers to the next one. */
    private boolean locked(Action action) throws IOException {
        SocketWrapperBase<?> open = requireNonNull(socket);
        open.getLock().lock();
        try {
            if (open.isClosed()) {
                throw new IOException("The connection is closed");
            }
            return action.on(open);
        } finally {
            open.getLock().unlock();
        }
    }

    @Override
    public void setSocketWrapper(SocketWrapperBase<?> wrapper) {
        // Or the socket would keep the request's buffers alive.
        wrapper.setAppReadBufHandler(ApplicationBufferHandler.EMPTY);
        socket = wrapper;
    }

    @Override
    public void init(WebConnection connection) {
        onWritable.run();
    }

    @Override
    public SocketState upgradeDispatch(SocketEvent event) {
        if (event == SocketEvent.OPEN_WRITE) {
            onWritable.run();
            return SocketState.UPGRADED;
        }
        return event == SocketEvent.OPEN_READ && !closed ? afterReading() : SocketState.CLOSED;
    }

    /** A reader has nothing more to say, unless it is leaving. */
    private SocketState afterReading() {
        try {
            return locked(open -> open.read(false, new byte[1], 0, 1) == 0) ? SocketState.UPGRADED : SocketState.CLOSED;
        } catch (EOFException doneSending) {
            // It may still be listening. Tomcat stops reading, and a heartbeat finds out.
            return SocketState.SUSPENDED;
        } catch (IOException left) {
            return SocketState.CLOSED;
        }
    }

    @Override
    public void destroy() {
        onClosed.run();
    }

    @Override
    public void timeoutAsync(long now) {}

    @Override
    public void setSslSupport(SSLSupport unused) {}

    @Override
    public void pause() {}
}
