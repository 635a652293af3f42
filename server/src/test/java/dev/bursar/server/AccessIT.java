package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What answers without a key, and what takes more than one. */
class AccessIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void healthAndTheDocumentationNeedNoKey() {
        Client nobody = servers.shared().nobody();
        nobody.get("/actuator/health").ok().matches("{'status':'UP'}");
        nobody.get("/v3/api-docs").ok();
        List<String> assets = Pattern.compile("(?:src|href)=\"([^\"]+)\"")
                .matcher(nobody.get("/swagger-ui/index.html").ok().body())
                .results()
                .map(link -> link.group(1))
                .filter(link -> !link.startsWith("data:"))
                .toList();
        assertThat(assets).anyMatch(asset -> asset.endsWith("swagger-ui-bundle.js"));
        for (String asset : assets) {
            assertThat(asset).as("served from the jar").matches("/[^/].*");
            nobody.get(asset).ok();
        }
    }

    @Test
    void everyDocumentedRouteNeedsAKey() {
        Client nobody = servers.shared().nobody();
        List<Operation> operations =
                Operation.allOf(nobody.get("/v3/api-docs").ok().json());
        assertThat(operations).isNotEmpty();
        for (Operation operation : operations) {
            nobody.send(operation.method(), operation.pathWith("admin"), "").refused("Unauthenticated");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/error",
                "/login",
                "/logout",
                "/h2-console",
                "/v1/errors",
                "/v1/system",
                "/v1/nothing",
                "/v1/events/stream",
                "/actuator",
                "/actuator/prometheus",
                "/actuator/env",
                "/actuator/heapdump"
            })
    void nothingElseAnswersWithoutAKey(String path) {
        servers.shared().nobody().get(path).refused("Unauthenticated");
    }

    @Test
    void theConsoleOnlyAsksAStrangerToSignIn() {
        var reply = servers.shared().nobody().get("/");

        assertThat(reply.status()).isEqualTo(303);
        assertThat(reply.header("Location")).isEqualTo("/console/sign-in");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer", "Bearer not-a-key-of-anybody", "Basic YWRtaW46YWRtaW4="})
    void badCredentialsAreNone(String authorization) {
        servers.shared()
                .nobody()
                .header("Authorization", authorization)
                .get("/v1/me")
                .refused("Unauthenticated");
    }

    @Test
    void metricsAreForAuditors() {
        Server server = servers.shared();
        Client party = server.newPartyWith(1);
        party.get("/actuator/prometheus").refused("Unauthorized");
        server.admin().get("/actuator/prometheus").ok();
        assertThat(server.newParty("auditor").get("/actuator/prometheus").ok().body())
                .contains("# TYPE bursar_")
                .doesNotContain(party.id());
    }

    @Test
    void anyPartyReadsWhatIsPublic() {
        Client party = servers.shared().newParty();
        party.get("/v1/assets/USD").matches("{'id':'USD','decimals':2}");
        party.get("/v1/system").matches("{'sandbox':true,'admin':'admin'}");
        party.get("/v1/errors").ok();
    }

    @ParameterizedTest
    @EnumSource
    void aListLeavesOutWhatItsReaderMayNotRead(Store store) {
        Client party = servers.shared(store).newParty();
        party.get("/v1/parties").matches("{'items':[{'id':'%s'}],'nextCursor':null}", party.id());
        party.get("/v1/parties/admin").refused("Unauthorized");
        party.get("/v1/parties/admin/keys").refused("Unauthorized");
    }

    @ParameterizedTest
    @EnumSource
    void aRevokedRoleGivesNoMorePower(Store store) {
        Server server = servers.shared(store);
        Client auditor = server.newParty("auditor");
        auditor.get("/v1/me").matches("{'roles':['auditor']}");
        auditor.get("/v1/audit/trial-balance").ok();

        server.admin()
                .post("/v1/roles/auditor/revoke", "{'party':'%s'}", auditor.id())
                .ok();

        auditor.get("/v1/me").matches("{'roles':[]}");
        auditor.get("/v1/audit/trial-balance").refused("Unauthorized");
        server.admin()
                .post("/v1/roles/auditor/revoke", "{'party':'%s'}", auditor.id())
                .refused("RoleNotHeld");
    }
}
