package dev.bursar.core.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.Json;
import dev.bursar.party.api.PartyId;
import java.nio.ByteBuffer;
import java.time.Instant;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.ObjectReader;

/** The form of an event's line. Lines are hashed, so nothing here may ever change how a stored one reads. */
public final class CloudEvents {
    /** About what a line takes besides its data. */
    public static final int USUAL_ATTRIBUTE_BYTES = 200;

    /** The mapper would look a type's deserializer up anew for each event. */
    private static final ClassValue<ObjectReader> READERS = new ClassValue<>() {
        @Override
        protected ObjectReader computeValue(Class<?> type) {
            return Json.MAPPER.readerFor(type);
        }
    };

    private record ParsedTime(String text, Instant time) {}

    /** Neighbours in the log mostly share their time, which costs as much to parse as their data. */
    private static volatile ParsedTime lastTime = new ParsedTime(Instant.EPOCH.toString(), Instant.EPOCH);

    private CloudEvents() {}

    /** Every attribute is an id, a path of ids, a number or a time, so none needs escaping. */
    public static LoggedEvent write(Stamp stamp, long commit, Event event, byte[] data) {
        EventType type = EventCatalog.typeOf(event.getClass());
        Caller caller = stamp.caller();
        PartyId via = caller.via();
        byte[] attributes = ("{\"specversion\":\"1.0\",\"id\":\"" + stamp.position()
                        + "\",\"source\":\"" + stamp.source()
                        + "\",\"type\":\"" + type.value()
                        + "\",\"time\":\"" + stamp.time()
                        + "\",\"actor\":\"" + caller.party().value()
                        + (via == null ? "" : "\",\"via\":\"" + via.value())
                        + (caller.proposal() == null ? "" : "\",\"proposal\":\"" + caller.proposal())
                        + "\",\"revision\":" + type.revision()
                        + ",\"commit\":\"" + commit
                        + "\",\"data\":")
                .getBytes(UTF_8);
        byte[] line = ByteBuffer.allocate(attributes.length + data.length + 1)
                .put(attributes)
                .put(data)
                .put((byte) '}')
                .array();
        return new LoggedEvent(stamp, commit, event, new EventLine(stamp.position(), type.value(), line));
    }

    public static LoggedEvent read(byte[] line, EventCatalog events) {
        try (JsonParser parser = Json.MAPPER.createParser(line)) {
            String id = null;
            String source = null;
            String type = null;
            String time = null;
            String actor = null;
            String via = null;
            String proposal = null;
            String revision = null;
            String commit = null;
            parser.nextToken();
            for (String name = parser.nextName(); !"data".equals(name); name = parser.nextName()) {
                parser.nextToken();
                String value = parser.getString();
                switch (requireNonNull(name, "An event has no data")) {
                    case "id" -> id = value;
                    case "source" -> source = value;
                    case "type" -> type = value;
                    case "time" -> time = value;
                    case "actor" -> actor = value;
                    case "via" -> via = value;
                    case "proposal" -> proposal = value;
                    case "revision" -> revision = value;
                    case "commit" -> commit = value;
                    default -> {}
                }
            }
            parser.nextToken();
            Class<? extends Event> kind = events.classOf(
                    requireNonNull(type, "type"), Integer.parseInt(requireNonNull(revision, "revision")));
            Event data = READERS.get(kind).readValue(parser);
            Stamp stamp = new Stamp(
                    Long.parseLong(requireNonNull(id, "id")),
                    requireNonNull(source, "source"),
                    timeOf(requireNonNull(time, "time")),
                    new Caller(
                            new PartyId(requireNonNull(actor, "actor")),
                            via == null ? null : new PartyId(via),
                            proposal));
            return new LoggedEvent(
                    stamp,
                    Long.parseLong(requireNonNull(commit, "commit")),
                    data,
                    new EventLine(stamp.position(), EventCatalog.typeOf(kind).value(), line));
        }
    }

    private static Instant timeOf(String text) {
        ParsedTime parsed = lastTime;
        if (!parsed.text().equals(text)) {
            parsed = new ParsedTime(text, Instant.parse(text));
            lastTime = parsed;
        }
        return parsed.time();
    }
}
