package dev.bursar.server.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import tools.jackson.databind.JsonNode;

/** Reads Server-Sent Events. Like a browser, it drops a message that the connection's end cuts short. */
public final class EventStream implements AutoCloseable {
    private final InputStream body;
    private final BlockingQueue<Optional<Message>> messages = new LinkedBlockingQueue<>();

    public record Message(long id, String type, String data) {
        public JsonNode json() {
            return Json.parse(data);
        }
    }

    EventStream(HttpResponse<InputStream> response) {
        assertThat(response.statusCode()).as("the stream's status").isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type").orElse("")).startsWith("text/event-stream");
        body = response.body();
        Thread reader = new Thread(this::read, "event-stream");
        reader.setDaemon(true);
        reader.start();
    }

    public Message next() throws InterruptedException {
        return nextOrEnd().orElseThrow(() -> new AssertionError("The stream has ended"));
    }

    /** Waits for the stream to end, and returns the messages not yet taken. */
    public List<Message> untilEnd() throws InterruptedException {
        List<Message> rest = new ArrayList<>();
        for (Optional<Message> next = nextOrEnd(); next.isPresent(); next = nextOrEnd()) {
            rest.add(next.get());
        }
        return rest;
    }

    @Override
    public void close() throws IOException {
        body.close();
    }

    private Optional<Message> nextOrEnd() throws InterruptedException {
        Optional<Message> next = messages.poll(Client.TIMEOUT.toSeconds(), SECONDS);
        assertThat(next).as("a message, or the stream's end").isNotNull();
        return next;
    }

    private void read() {
        Map<String, String> fields = new HashMap<>();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(body, UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.isEmpty()) {
                    dispatch(fields);
                    fields.clear();
                } else {
                    String[] field = line.split(": ?", 2);
                    fields.merge(field[0], field.length == 2 ? field[1] : "", (first, more) -> first + "\n" + more);
                }
            }
        } catch (IOException broken) {
            // A broken connection ends the stream as a closed one does.
        } finally {
            messages.add(Optional.empty());
        }
    }

    private void dispatch(Map<String, String> fields) {
        if (fields.containsKey("data")) {
            long id = Long.parseLong(fields.get("id"));
            messages.add(Optional.of(new Message(id, fields.get("event"), fields.get("data"))));
        }
    }
}
