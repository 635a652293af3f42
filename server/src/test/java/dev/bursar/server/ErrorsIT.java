package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Servers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** The list of error codes, and their numbers. */
class ErrorsIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void theErrorListGivesStatusesAndNumbers() {
        List<JsonNode> errors = servers.shared().admin().all("/v1/errors?limit=20");
        assertThat(errors)
                .extracting(error -> error.required("code").stringValue() + " " + error.required("status") + " "
                        + error.required("number"))
                .contains(
                        "MalformedRequest 400 null",
                        "InvalidAmount 422 null",
                        "InvalidAmount 422 17",
                        "OfferingNotFound 404 4");
    }

    @Test
    void aSharedCodeHasANumberOnlyOnTheRoutesOfAProductThatGivesItOne() {
        Client party = servers.shared().newParty();
        Reply shared =
                party.post(party.own("withdraw"), "{'asset':'USD','amount':0}").refused("InvalidAmount");
        assertThat(shared.json().hasNonNull("number")).isFalse();
        party.post(
                        "/v1/offerings",
                        "{'namespace':'n','token':'T','revenueShareBps':1,'payoutAsset':'USD','supplyCap':-1}")
                .refused("InvalidAmount")
                .matches("{'number':17}");
    }
}
