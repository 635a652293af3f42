package dev.bursar.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.ConsoleClient;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FormsIT {
    @RegisterExtension
    final Servers servers = new Servers();

    private Server server;
    private Client ada;
    private ConsoleClient console;
    private String own;

    @BeforeEach
    void signIn() throws Exception {
        server = servers.shared();
        ada = server.newPartyWith(10_000);
        console = new ConsoleClient(server.process().url(), ada.key());
        own = "/console/do/parties/" + ada.id();
    }

    @Test
    void whatCannotBeUndoneWaitsForAYesAndIsNotAskedAboutAgain() throws Exception {
        Map<String, String> form = Map.of(
                "_once", "form-1", "keyId", ada.post(ada.own("issue-key")).ok().string("result.keyId"));
        Map<String, String> sure = new HashMap<>(form);
        sure.put("_sure", "true");

        assertThat(console.post(own + "/revoke-key", form).body()).contains("Are you sure?");
        assertThat(ada.get(ada.own("keys")).body()).doesNotContain("\"revoked\":true");
        assertThat(console.post(own + "/revoke-key", sure).statusCode()).isEqualTo(303);
        assertThat(ada.get(ada.own("keys")).body()).contains("\"revoked\":true");
        assertThat(console.post(own + "/revoke-key", form).statusCode()).isEqualTo(303);
        assertThat(console.get("/").body()).contains("had been sent already");
    }

    @Test
    void aTickedBoxThatIsNotOnOfferStaysTicked() throws Exception {
        assertThat(console.get(own + "/issue-key?scopes=invoices:read,loans:create")
                        .body())
                .contains("value=\"invoices:read\" checked", "value=\"loans:create\" checked");
    }

    @Test
    void homeSaysThatAKeyIsLimited() throws Exception {
        assertThat(limitedTo("invoices:read").get("/").body()).contains("signed in with is limited (Invoices: read)");
        assertThat(console.get("/").body()).doesNotContain("is limited");
    }

    @Test
    void aFormSentAfterItsSessionHasEndedOpensAgainAfterTheSignIn() throws Exception {
        ada.post(ada.own("issue-key"), "{'revokeOthers':true}").ok();

        HttpResponse<String> answer = console.post(
                own + "/transfer",
                Map.of("_once", "form-1"),
                "Referer",
                server.process().url() + own + "/transfer");

        assertThat(answer.headers().firstValue("Location"))
                .hasValue("/console/sign-in?next=" + (own + "/transfer").replace("/", "%2F"));
    }

    private ConsoleClient limitedTo(String scope) throws Exception {
        return new ConsoleClient(
                server.process().url(),
                ada.post(ada.own("issue-key"), "{'scopes':['%s']}", scope).ok().string("result.key"));
    }

    @Test
    void aFormThatHasBeenSentPromisesNothingMore() throws Exception {
        Map<String, String> form =
                new HashMap<>(Map.of("_once", "form-1", "to", server.newParty().id(), "asset", "USD", "amount", "3"));
        console.post(own + "/transfer", form);
        form.put("_preview", "outlook");

        assertThat(console.post(own + "/transfer", form).body())
                .contains("sent already")
                .doesNotContain("You will send");
    }

    @Test
    void theOutlookSpellsOutANewPayeesId() throws Exception {
        String payee = server.newParty().id();
        Map<String, String> form =
                Map.of("_once", "form-9", "_preview", "outlook", "to", payee, "asset", "USD", "amount", "1");

        assertThat(console.post(own + "/transfer", form).body())
                .contains("There is an account with the ID “" + payee + '”');
    }

    @Test
    void onlyWhoeverMaySendACommandIsAskedWhatItIsAbout() throws Exception {
        assertThat(console.get("/console/choose?action=/invoices/%7Bid%7D/collect")
                        .statusCode())
                .isEqualTo(403);
    }
}
