package dev.bursar.core.catalog;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Implied;
import dev.bursar.party.api.PartyId;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

/**
 * A command as read from a request.
 *
 * @param sent what the caller said, as values: two requests that differ only in spelling have the same
 */
public record ParsedCommand(Command command, Map<String, Object> sent) {
    public static ParsedCommand of(Routes.Match<CommandRoute> match, JsonNode body, PartyId actor) {
        CommandRoute route = match.route();
        Map<String, Object> sent = Binder.values(route.bodyFields(), body, "");
        String id = match.id();
        if (id != null) {
            sent.put("id", Binder.fromText(route.shape().field("id"), id));
        }
        Map<String, Object> values = new HashMap<>(sent);
        for (Shape.Field field : route.shape().fields()) {
            String fallback = field.defaultText();
            if (fallback != null) {
                sent.remove(field.name(), Binder.fromText(field, fallback));
            } else if (field.implied() == Implied.By.CALLER) {
                values.put(field.name(), Binder.fromText(field, actor.value()));
            } else if (field.implied() == Implied.By.ID_BEING_SENT) {
                values.put(field.name(), sent.containsKey("id"));
            } else if (field.generated() && !sent.containsKey(field.name())) {
                values.put(
                        field.name(), Binder.fromText(field, UUID.randomUUID().toString()));
            }
        }
        return new ParsedCommand((Command) Binder.build(route.shape(), values), sent);
    }
}
