package dev.bursar.bench.http;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/** One thread's keep-alive connection to a loopback port. It reconnects when the server asks it to. */
public final class Connection implements Closeable {

    private static final int READ_TIMEOUT_MILLIS = 120_000;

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
