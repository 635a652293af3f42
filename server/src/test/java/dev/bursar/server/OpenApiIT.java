package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Servers;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** The OpenAPI document describes the routes that there are. */
class OpenApiIT {
    @RegisterExtension
    final Servers servers = new Servers();

    private JsonNode document;
    private List<Operation> operations;

    @BeforeEach
    void readTheDocument() {
        document = servers.shared().nobody().get("/v3/api-docs").ok().json();
        operations = Operation.allOf(document);
    }

    @Test
    void eachRouteHasAnOperationOfItsOwn() {
        assertThat(document.required("openapi").stringValue()).startsWith("3.1");
        assertThat(operations)
                .extracting(each -> each.definition().required("operationId").stringValue())
                .doesNotHaveDuplicates();
        assertThat(operations)
                .extracting(each -> each.method() + " " + each.pathWith("*"))
                .doesNotHaveDuplicates()
                .contains(
                        "POST /v1/batch",
                        "POST /v1/assets",
                        "POST /v1/parties",
                        "POST /v1/parties/*/issue-key",
                        "POST /v1/parties/*/revoke-key",
                        "POST /v1/parties/*/set-agent",
                        "POST /v1/parties/*/fund",
                        "POST /v1/parties/*/withdraw",
                        "POST /v1/parties/*/transfer",
                        "POST /v1/roles/*/grant",
                        "POST /v1/roles/*/revoke",
                        "POST /v1/system/pay-from-treasury",
                        "POST /v1/system/advance-clock",
                        "POST /v1/offerings",
                        "POST /v1/offerings/*/set-holder-share",
                        "POST /v1/offerings/*/report-revenue",
                        "POST /v1/offerings/*/deposit-revenue",
                        "POST /v1/offerings/*/claim",
                        "GET /v1/system",
                        "GET /v1/errors",
                        "GET /v1/me",
                        "GET /v1/assets",
                        "GET /v1/assets/*",
                        "GET /v1/parties",
                        "GET /v1/parties/*",
                        "GET /v1/parties/*/keys",
                        "GET /v1/parties/*/pending-claims",
                        "GET /v1/accounts/*",
                        "GET /v1/accounts/*/entries",
                        "GET /v1/audit/trial-balance",
                        "GET /v1/audit/head",
                        "GET /v1/audit/export",
                        "GET /v1/audit/verify",
                        "GET /v1/events",
                        "GET /v1/events/stream",
                        "GET /v1/offerings",
                        "GET /v1/offerings/*",
                        "GET /v1/offerings/*/audit-summary",
                        "GET /v1/offerings/*/claimable",
                        "GET /v1/offerings/*/pending-periods");
    }

    @Test
    void eachOperationIsARoute() {
        Client admin = servers.shared().admin();
        for (Operation operation : operations) {
            // The unknown parameter is refused only by a route that exists, and keeps it from doing anything.
            String path = operation.pathWith(operation.path().startsWith("/v1/accounts") ? "world" : "admin");
            admin.send(operation.method(), path + "?colour=red", "").refused("MalformedRequest");
        }
    }

    @Test
    void everyReferenceResolves() {
        assertThat(document.findValuesAsString("$ref"))
                .allSatisfy(reference -> assertThat(
                                document.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue());
    }

    @Test
    void aCommandsBodyIsTyped() {
        JsonNode transfer = operations.stream()
                .filter(each -> each.pathWith("*").equals("/v1/parties/*/transfer"))
                .findFirst()
                .orElseThrow()
                .definition();
        JsonNode schema = resolve(transfer.at("/requestBody/content/application~1json/schema"));

        assertThat(schema.required("properties").propertyNames())
                .containsExactlyInAnyOrder("to", "asset", "amount", "reference");
        assertThat(schema.required("required").valueStream().map(JsonNode::stringValue))
                .containsExactlyInAnyOrder("to", "asset", "amount");
    }

    private JsonNode resolve(JsonNode schema) {
        return schema.has("$ref") ? document.at(schema.get("$ref").stringValue().substring(1)) : schema;
    }
}
