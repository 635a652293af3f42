package dev.bursar.server.backup;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.store.EncryptionState;
import dev.bursar.core.command.store.HashChain;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.governance.api.InstallationEvent.SystemInitialized;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.Progress;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads an archive from end to end, checking all of it. What it hands out is sound only if it then returns. */
final class ArchiveReader {
    private final Path file;
    private final EventCatalog events;
    private final Lines lines;
    private boolean sandbox;
    private @Nullable String encryptionJson;

    interface Receiver {
        Receiver NOBODY = new Receiver() {};

        default void event(LoggedEvent event) {}

        default void row(Archive.PrivateRow row) {}
    }

    private ArchiveReader(Path file, EventCatalog events, InputStream in) {
        this.events = events;
        this.file = file;
        this.lines = new Lines(in);
    }

    static Restore.Summary read(Path file, EventCatalog events, Receiver receiver, String stage, Progress progress) {
        try (InputStream in = Files.newInputStream(file)) {
            return new ArchiveReader(file, events, in).readAll(receiver, stage, progress);
        } catch (NoSuchFileException e) {
            throw new Failure("There is no file " + file + ".", e);
        } catch (EOFException e) {
            throw new Failure(file + " is damaged: it is cut short, or is no Bursar archive.", e);
        } catch (IOException e) {
            throw new Failure("Cannot read " + file + ": " + Backup.reason(e) + ".", e);
        }
    }

    private Restore.Summary readAll(Receiver receiver, String stage, Progress progress) throws IOException {
        Archive.Header header = header();
        progress.begin(stage, header.position() + header.rows());
        HashChain chain = new HashChain(HashChain.START);
        for (long position = 1; position <= header.position(); position++) {
            LoggedEvent event = event(position, header.position());
            chain.add(event.line().bytes());
            receiver.event(event);
            progress.reach(position);
        }
        check(chain.hex().equals(header.hash()), "its events do not match their hash chain");
        for (long count = 0; count < header.rows(); count++) {
            JsonNode row = json(lines.next());
            check(row.path("key").isString() && row.path("value").isString(), "a private row is unreadable");
            Archive.PrivateRow kept = new Archive.PrivateRow(
                    row.path("key").stringValue(), row.path("value").stringValue());
            if (kept.key().equals(EncryptionState.ROW)) {
                encryptionJson = kept.value();
            }
            receiver.row(kept);
            progress.reach(header.position() + count + 1);
        }
        byte[] trailer = Json.MAPPER.writeValueAsBytes(lines.trailerSoFar());
        check(Arrays.equals(trailer, lines.next()), "it does not match its checksum");
        check(!lines.hasMore(), "something follows its checksum");
        return new Restore.Summary(
                header.position(),
                header.hash(),
                sandbox,
                encryptionJson == null ? null : EncryptionState.parse(encryptionJson));
    }

    private Archive.Header header() throws IOException {
        JsonNode header = json(lines.next());
        if (!header.path("archive").asString("").equals(Archive.NAME)) {
            throw new Failure(file + " is damaged, or is no Bursar archive.");
        }
        int format = header.path("format").asInt(0);
        if (format < 1 || format > Archive.FORMAT) {
            throw new Failure(
                    "%s is in format %d, and this release reads formats 1 to %d. Use the release that wrote it, or a later one."
                            .formatted(file, format, Archive.FORMAT));
        }
        long position = header.path("position").asLong(0);
        long rows = header.path("rows").asLong(-1);
        check(position > 0 && rows >= 0, "its first line lacks a count");
        return new Archive.Header(
                Archive.NAME, format, position, header.path("hash").asString(""), rows);
    }

    private LoggedEvent event(long position, long lastPosition) throws IOException {
        byte[] line = lines.next();
        LoggedEvent event;
        try {
            event = CloudEvents.read(line, events);
        } catch (RuntimeException e) {
            throw new Failure(
                    "%s is damaged, or is from a later release: line %d is no event that this one knows."
                            .formatted(file, lines.number()),
                    e);
        }
        check(event.position() == position, "an event is missing or out of order");
        check(event.commit() <= lastPosition, "its log ends within an atomic change");
        check(
                (position == 1) == (event.data() instanceof SystemInitialized),
                "its log does not begin as a store's does");
        if (event.data() instanceof SystemInitialized first) {
            sandbox = first.sandbox();
        }
        return event;
    }

    /** A line that is no JSON has no fields, which the caller finds out. */
    private static JsonNode json(byte[] line) {
        try {
            return Json.MAPPER.readTree(line);
        } catch (JacksonException e) {
            return Json.MAPPER.missingNode();
        }
    }

    private void check(boolean sound, String fault) {
        if (!sound) {
            throw new Failure("%s is damaged: %s (found at line %d).".formatted(file, fault, lines.number()));
        }
    }
}
