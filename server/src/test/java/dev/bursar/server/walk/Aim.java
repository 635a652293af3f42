package dev.bursar.server.walk;

import static dev.bursar.server.harness.Declared.CATALOG;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Samples;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.party.api.PartyId;
import tools.jackson.databind.node.ObjectNode;

/** Aims a route at what the world holds, with a body or parameters that are well formed. */
final class Aim {

    private Aim() {}

    static String path(String route, String id) {
        if (route.startsWith("/bank-entries/") && id.equals(World.TARGET)) {
            // Nobody chooses an entry's id.
            return path(route, id + "-1");
        }
        return "/v1" + route.replace("{id}", route.startsWith("/events/") && id.equals(World.TARGET) ? "1" : id);
    }

    static String body(CommandRoute route) {
        return Samples.body(CATALOG.commands().match(path(route.post().path(), World.TARGET)), World.TARGET)
                .toString();
    }

    /** A query string with its "?", or nothing. */
    static String parameters(QueryRoute route) {
        ObjectNode parameters = Samples.object(Shape.of(route.type()).fields(), 0, World.TARGET);
        parameters.remove("id");
        if (route.get().path().contains("{id}")) {
            // Left out, such a party would be the caller, and anyone may ask about itself.
            Shape.of(route.type()).fields().stream()
                    .filter(field ->
                            field.type() == PartyId.class && !field.name().equals("id"))
                    .forEach(field -> parameters.put(field.name(), World.TARGET));
        }
        if (route.itemType() != null) {
            parameters.put("limit", route.get().maxLimit());
        }
        return parameters.isEmpty()
                ? ""
                : parameters
                        .propertyStream()
                        .map(each -> each.getKey() + "=" + each.getValue().asString())
                        .collect(joining("&", "?", ""));
    }
}
