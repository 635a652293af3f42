package dev.bursar.server.stream;

import java.io.IOException;

/** Where a stream's bytes go. No call waits for the reader. */
interface StreamOutput {
    /** If not, the stream is woken when it is. */
    boolean isReady() throws IOException;

    void write(byte[] bytes) throws IOException;

    void flush() throws IOException;

    void close();
}
