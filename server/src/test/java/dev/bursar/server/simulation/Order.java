package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.CATALOG;

import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.party.api.PartyId;
import tools.jackson.databind.JsonNode;

/** A command as its sender would write it. */
record Order(String sender, String path, JsonNode body) {
    Step step() {
        return Step.read(CATALOG, "/v1" + path, () -> body, Caller.of(new PartyId(sender)), null);
    }

    String type() {
        return CATALOG.commands().match("/v1" + path).route().post().path();
    }

    @Override
    public String toString() {
        return sender + ' ' + path + ' ' + body;
    }
}
