package dev.bursar.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.log.EventLog;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** Writes the replies to commands. Events go out as the bytes that were stored. */
public final class Replies {
    public static final String POSITION = "Bursar-Position";
    public static final String MEDIA_TYPE = "application/json";

    private final HttpServletResponse response;
    private final Reply.Done reply;
    private final EventLog log;
    private final boolean minimal;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream(1024);

    Replies(HttpServletResponse response, Reply.Done reply, EventLog log, boolean minimal) {
        this.response = response;
        this.reply = reply;
        this.log = log;
        this.minimal = minimal;
    }

    void writeSingle() throws IOException {
        Outcome outcome = reply.outcomes().get(0);
        if (outcome.problem() != null) {
            Problems.write(response, outcome.problem());
            return;
        }
        start(outcome.status(), outcome.position());
        text("{");
        fields(outcome);
        drain(0);
    }

    void writeBatch() {
        start(200, reply.position());
        text("{\"position\":" + reply.position() + ",\"replies\":[");
        String separator = "";
        for (Outcome outcome : reply.outcomes()) {
            text(separator);
            if (outcome.problem() != null) {
                buffer.writeBytes(Json.MAPPER.writeValueAsBytes(outcome.problem()));
            } else {
                text("{\"status\":" + outcome.status() + ',');
                fields(outcome);
            }
            separator = ",";
            drain(1 << 16);
        }
        text("]}");
        drain(0);
    }

    private void start(int status, long position) {
        response.setStatus(status);
        response.setContentType(MEDIA_TYPE);
        response.setHeader(POSITION, Long.toString(position));
        if (reply.replayed()) {
            response.setHeader("Idempotent-Replayed", "true");
        }
        if (minimal) {
            response.setHeader("Preference-Applied", "return=minimal");
        }
    }

    private void fields(Outcome outcome) {
        text("\"id\":\"" + outcome.id() + "\",\"position\":" + outcome.position() + ",\"result\":");
        buffer.writeBytes(Json.MAPPER.writeValueAsBytes(requireNonNullElse(outcome.result(), Map.of())));
        if (!minimal) {
            text(",\"events\":[");
            reply.forEachEvent(outcome, log, line -> {
                buffer.writeBytes(line.bytes());
                text(line.position() < outcome.position() ? "," : "");
                drain(1 << 16);
            });
            text("]");
        }
        text("}");
    }

    private void text(String text) {
        buffer.writeBytes(text.getBytes(UTF_8));
    }

    private void drain(int fromBytes) {
        if (buffer.size() >= fromBytes) {
            try {
                buffer.writeTo(response.getOutputStream());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            buffer.reset();
        }
    }
}
