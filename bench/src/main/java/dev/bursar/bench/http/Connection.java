package dev.bursar.bench.http;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.Deadline;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One thread's keep-alive connection to a loopback port. It reconnects when the server asks it to. */
public final class Connection implements Closeable {

    /** Long enough to verify a run's whole log. */
    private static final int READ_TIMEOUT_MILLIS = 900_000;

    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(20);

    private record Link(Socket socket, OutputStream out, ReplyReader replies) {}

    private final int port;
    private @Nullable Link link;

    public Connection(int port) {
        this.port = port;
    }

    public Reply send(Request request) throws IOException {
        if (link == null) {
            link = connect();
        }
        request.writeTo(link.out());
        Reply reply = link.replies().read();
        if (reply.closesConnection()) {
            close();
        }
        return reply;
    }

    /** Waits out a busy server, and fails on any other refusal. */
    public Reply sendUntilServed(Request request) throws IOException {
        Deadline deadline = Deadline.after(PATIENCE);
        while (true) {
            Reply reply = send(request);
            if (reply.isSuccess()) {
                return reply;
            }
            if (deadline.hasPassed() || !(reply.isOverloaded() || reply.isReadModelBehind())) {
                throw new BenchFailure(request + " answered " + reply);
            }
            LockSupport.parkNanos(RETRY_PAUSE.toNanos());
        }
    }

    private Link connect() throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(READ_TIMEOUT_MILLIS);
        return new Link(
                socket, new BufferedOutputStream(socket.getOutputStream()), new ReplyReader(socket.getInputStream()));
    }

    @Override
    public void close() throws IOException {
        if (link != null) {
            link.socket().close();
            link = null;
        }
    }
}
