package dev.bursar.privacy.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.PersonalFields;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.PersonalValues.Reference;
import dev.bursar.core.log.Reader;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;

/** Reads the personal values of logged events. */
@Component
public record PersonalEvents(EventCatalog events, PersonalFields fields, PersonalValues values) {
    /** The lines with each personal value that the reader may see filled in, or null where it has been erased. */
    public List<String> opened(List<EventLine> lines, Reader reader) {
        boolean trusted = reader.readsEverything() || reader.has(Who.SAFETY);
        Map<Long, List<Reference>> references = lines.stream()
                .flatMap(line -> referencesIn(line, trusted).stream())
                .collect(Collectors.groupingBy(Reference::position));
        Map<Reference, String> opened =
                values.open(references.values().stream().flatMap(List::stream).toList());
        return lines.stream()
                .map(line -> filled(line, references.getOrDefault(line.position(), List.of()), opened))
                .toList();
    }

    /** Those that are kept from their subject are only for a trusted reader. */
    List<Reference> referencesIn(EventLine line, boolean trusted) {
        if (!PersonalFields.areIn(requireNonNull(events.byName().get(line.type())))) {
            return List.of();
        }
        Event event = CloudEvents.read(line.bytes(), events).data();
        if (!trusted && fields.markOf(event).filter(Personal::keptFromSubject).isPresent()) {
            return List.of();
        }
        return fields.of(event).entrySet().stream()
                .map(field -> new Reference(line.position(), field.getKey(), field.getValue()))
                .toList();
    }

    private static String filled(EventLine line, List<Reference> references, Map<Reference, String> opened) {
        if (references.isEmpty()) {
            return new String(line.bytes(), UTF_8);
        }
        JsonNode event = Json.MAPPER.readTree(line.bytes());
        for (Reference reference : references) {
            JsonPointer at = JsonPointer.compile("/data/" + reference.field().replace('.', '/'));
            event.withObject(at.head()).put(at.last().getMatchingProperty(), opened.get(reference));
        }
        return Json.MAPPER.writeValueAsString(event);
    }
}
