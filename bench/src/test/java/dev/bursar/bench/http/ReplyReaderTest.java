package dev.bursar.bench.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyReaderTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1_000})
    void readsChunkedAndSizedRepliesHoweverTheyArrive(int bytesPerRead) throws IOException {
        ReplyReader reader = reader(
                "HTTP/1.1 200 \r\nTransfer-Encoding: chunked\r\n\r\na\r\n0123456789\r\n2\r\n\r\n\r\n0\r\n\r\n"
                        + "HTTP/1.1 409 Conflict\r\ncontent-length: 3\r\nConnection: close\r\n\r\n€",
                bytesPerRead);

        Reply chunked = reader.read();
        Reply sized = reader.read();

        assertThat(chunked).hasToString("200 0123456789\r\n");
        assertThat(chunked.closesConnection()).isFalse();
        assertThat(sized).hasToString("409 €");
        assertThat(sized.closesConnection()).isTrue();
    }

    @Test
    void aCutReplyIsNoAcknowledgement() {
        ReplyReader reader = reader("HTTP/1.1 200 \r\nContent-Length: 5\r\n\r\nabc", 1_000);

        assertThatThrownBy(reader::read).isInstanceOf(EOFException.class);
    }

    private static ReplyReader reader(String wire, int bytesPerRead) {
        return new ReplyReader(new ByteArrayInputStream(wire.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, bytesPerRead));
            }
        });
    }
}
