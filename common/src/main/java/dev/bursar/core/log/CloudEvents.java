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
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.core.JsonParser;

/** The form of an event's line. Lines are hashed, so nothing here may ever change how a stored one reads. */
public final class CloudEvents {
    /** About what a line takes besides its data. */
    public static final int USUAL_ATTRIBUTE_BYTES = 200;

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
            Map<String, String> attributes = new HashMap<>();
            parser.nextToken();
            for (String name = parser.nextName(); !"data".equals(name); name = parser.nextName()) {
                parser.nextToken();
                attributes.put(requireNonNull(name, "An event has no data"), parser.getString());
            }
            parser.nextToken();
            Function<String, String> attribute = name -> requireNonNull(attributes.get(name), name);
            String type = attribute.apply("type");
            Event data = parser.readValueAs(events.classOf(type, Integer.parseInt(attribute.apply("revision"))));
            String via = attributes.get("via");
            Caller caller = new Caller(
                    new PartyId(attribute.apply("actor")),
                    via == null ? null : new PartyId(via),
                    attributes.get("proposal"));
            Stamp stamp = new Stamp(
                    Long.parseLong(attribute.apply("id")),
                    attribute.apply("source"),
                    Instant.parse(attribute.apply("time")),
                    caller);
            return new LoggedEvent(
                    stamp,
                    Long.parseLong(attribute.apply("commit")),
                    data,
                    new EventLine(stamp.position(), type, line));
        }
    }
}
