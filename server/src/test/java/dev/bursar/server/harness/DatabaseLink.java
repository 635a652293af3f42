package dev.bursar.server.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;

/** A loopback proxy between a node and its PostgreSQL, which can spoil the node's next commit to the log. */
public final class DatabaseLink implements AutoCloseable {
    /** Only the message that appends to the log, and commits, holds an event's line. */
    private static final String APPENDING = "specversion";

    private static final String COMMITTED = "COMMIT\0";

    public enum Fault {
        /** The database commits, and the connection drops in place of its answer. */
        LOST_ANSWER,
        /** The database gets the first message of the commit, and never the rest. */
        HALF_SENT
    }

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicReference<Fault> next = new AtomicReference<>();

    DatabaseLink(int databasePort) throws IOException {
        threads.execute(() -> {
            while (!listener.isClosed()) {
                accept(databasePort);
            }
        });
    }

    public void spoilNextCommit(Fault fault) {
        next.set(fault);
    }

    public boolean hasSpoiled() {
        return next.get() == null;
    }

    int port() {
        return listener.getLocalPort();
    }

    private void accept(int databasePort) {
        try {
            Socket node = listener.accept();
            threads.execute(() -> relay(node, databasePort));
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void relay(Socket node, int databasePort) {
        AtomicReference<Fault> fault = new AtomicReference<>();
        try (node;
                Socket database = new Socket(InetAddress.getLoopbackAddress(), databasePort)) {
            node.setTcpNoDelay(true);
            database.setTcpNoDelay(true);
            threads.execute(() -> relayRequests(node, database, fault));
            byte[] bytes = new byte[1 << 16];
            for (int count; (count = database.getInputStream().read(bytes)) > 0; ) {
                String answer = new String(bytes, 0, count, ISO_8859_1);
                if (fault.get() == Fault.LOST_ANSWER && answer.contains(COMMITTED)) {
                    return;
                }
                node.getOutputStream().write(bytes, 0, count);
            }
        } catch (IOException broken) {
            // One end has gone, and now the other knows.
        }
    }

    private void relayRequests(Socket node, Socket database, AtomicReference<Fault> fault) {
        byte[] bytes = new byte[1 << 16];
        try (database) {
            for (int count; (count = node.getInputStream().read(bytes)) > 0; ) {
                if (fault.get() == null && new String(bytes, 0, count, ISO_8859_1).contains(APPENDING)) {
                    fault.set(next.getAndSet(null));
                }
                if (fault.get() == Fault.HALF_SENT) {
                    // A message is a type, then a length that counts itself.
                    database.getOutputStream()
                            .write(bytes, 0, 1 + ByteBuffer.wrap(bytes).getInt(1));
                    node.getInputStream().transferTo(OutputStream.nullOutputStream());
                    return;
                }
                database.getOutputStream().write(bytes, 0, count);
            }
        } catch (IOException broken) {
            // One end has gone, and now the other knows.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
