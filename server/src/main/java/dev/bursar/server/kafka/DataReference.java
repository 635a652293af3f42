package dev.bursar.server.kafka;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.log.EventLine;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.node.ObjectNode;

/** Stands in for an event that Kafka finds too large: its attributes, with CloudEvents' {@code dataref} for its data. */
final class DataReference {
    private DataReference() {}

    static byte[] of(EventLine line) {
        ObjectNode event = Json.MAPPER.createObjectNode();
        try (JsonParser parser = Json.MAPPER.createParser(line.bytes())) {
            parser.nextToken();
            // The data comes last, and is left unread.
            for (String name = parser.nextName(); !"data".equals(name); name = parser.nextName()) {
                if (parser.nextToken().isNumeric()) {
                    event.put(name, parser.getLongValue());
                } else {
                    event.put(name, parser.getString());
                }
            }
        }
        return Json.MAPPER.writeValueAsBytes(
                event.put("dataref", "/v1/events?after=" + (line.position() - 1) + "&limit=1"));
    }
}
