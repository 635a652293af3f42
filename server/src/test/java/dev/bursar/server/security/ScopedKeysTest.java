package dev.bursar.server.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Problem;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.party.api.IssuedKey;
import dev.bursar.party.command.Credential;
import dev.bursar.party.command.KeyUseRecords;
import dev.bursar.server.store.LocalBooks;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A key never leads to more than itself. */
class ScopedKeysTest {
    private static final String ISSUE = "/v1/parties/ada/issue-key";
    private static final String NOON = "2030-01-01T12:00:00Z";

    private final LocalBooks local = new LocalBooks();

    @BeforeEach
    void adaHasAKey() {
        local.party("ada", 10);
    }

    @AfterEach
    void close() {
        local.close();
    }

    @Test
    void scopesAreOneToFiftyThatTheRoutesKnow() {
        Credential ada = local.credential("ada");

        assertThat(List.of(
                        "",
                        "'vaults:fly'",
                        "'vault'",
                        "'Vaults'",
                        "''",
                        "'vaults:'",
                        "'read:read'",
                        "'roles:create'",
                        "'read',".repeat(50) + "'read'"))
                .allSatisfy(scopes -> assertThat(code(ada, ISSUE, "{'scopes':[" + scopes + "]}"))
                        .as(scopes)
                        .isEqualTo("InvalidValue"));
        assertThat(code(
                        ada,
                        ISSUE,
                        "{'scopes':[" + "'read',".repeat(47) + "'accounts','vaults:create','system:pause']}"))
                .isNull();
    }

    @Test
    void aKeyGivesOnlyScopesThatItsOwnCover() {
        Credential key = issue(local.credential("ada"), ISSUE, "{'scopes':['parties','read','vaults:deduct']}");

        assertThat(code(key, ISSUE, "{'scopes':['parties:withdraw','loans:read','read','vaults:deduct']}"))
                .isNull();
        assertThat(code(key, ISSUE, "{'scopes':['vaults:fly']}")).isEqualTo("InvalidValue");
        assertThat(code(key, ISSUE, "{'scopes':['vaults']}")).isEqualTo("ScopeMissing");
        assertThat(code(key, ISSUE, "{'scopes':['read','vaults:charge']}")).isEqualTo("ScopeMissing");
        assertThat(code(issue(key, ISSUE, "{'scopes':['parties']}"), ISSUE, "{'scopes':['read']}"))
                .isEqualTo("ScopeMissing");
    }

    @Test
    void theAdminsScopedKeyHandsItsScopesAndExpiryToAnotherPartysKey() {
        Credential key = issue(
                local.credential("admin"),
                "/v1/parties/admin/issue-key",
                "{'scopes':['parties:issue-key'],'expiresAt':'" + NOON + "'}");

        assertThat(code(key, ISSUE, "{'expiresAt':'2030-01-01T12:00:01Z'}")).isEqualTo("InvalidValue");
        assertThat(code(issue(key, ISSUE, "{}"), "/v1/parties/ada/withdraw", "{'asset':'USD','amount':'1'}"))
                .isEqualTo("ScopeMissing");
        issue(key, ISSUE, "{'expiresAt':'2030-01-01T11:00:00Z'}");

        JsonNode keys = local.get("ada", "/v1/parties/ada/keys").get("items");
        assertThat(keys.get(1).get("scopes").toString()).isEqualTo("[\"parties:issue-key\"]");
        assertThat(keys.get(1).get("expiresAt").asString()).isEqualTo(NOON);
        assertThat(keys.get(2).get("expiresAt").asString()).isEqualTo("2030-01-01T11:00:00Z");
        local.assertEqualsColdReplay();
    }

    @Test
    void anUnscopedKeyThatExpiresStillRotatesItself() {
        Credential key = issue(local.credential("ada"), ISSUE, "{'expiresAt':'" + NOON + "'}");

        assertThat(code(key, ISSUE, "{}")).isNull();

        JsonNode last = local.get("ada", "/v1/parties/ada/keys").at("/items/2");
        assertThat(List.of(last.get("expiresAt"), last.get("scopes"))).allMatch(JsonNode::isNull);
    }

    @Test
    void whatHandsOverThePartysRightsNeedsAnUnscopedKey() {
        Credential key = issue(local.credential("ada"), ISSUE, "{'scopes':['parties','read']}");

        assertThat(code(key, ISSUE, "{'revokeOthers':true}")).isEqualTo("ScopeMissing");
        assertThat(code(key, "/v1/parties/ada/set-agent", "{'agent':null}")).isEqualTo("ScopeMissing");
        assertThat(code(key, "/v1/parties/ada/link-identity", "{'issuer':'https://login.invalid','subject':'a|b'}"))
                .isEqualTo("ScopeMissing");
    }

    @Test
    void aWebhookIsMadeOrEnabledOnlyWithRead() {
        Credential blind = issue(local.credential("ada"), ISSUE, "{'scopes':['webhooks','events']}");
        Credential reader = issue(local.credential("ada"), ISSUE, "{'scopes':['webhooks','read']}");
        String hook = "{'id':'h','url':'https://hooks.invalid/a'}";

        assertThat(code(blind, "/v1/webhooks", hook)).isEqualTo("ScopeMissing");
        assertThat(code(reader, "/v1/webhooks", hook)).isNull();
        assertThat(code(blind, "/v1/webhooks/h/disable", "{}")).isNull();
        assertThat(code(blind, "/v1/webhooks/h/enable", "{}")).isEqualTo("ScopeMissing");
        assertThat(code(reader, "/v1/webhooks/h/enable", "{}")).isNull();
    }

    @Test
    void aScopeIsJudgedBeforeThePause() {
        Credential key = issue(local.credential("ada"), ISSUE, "{'scopes':['read']}");
        local.ok("admin", "/v1/system/pause", "{}");

        assertThat(code(key, "/v1/parties/ada/withdraw", "{'asset':'USD','amount':'1'}"))
                .isEqualTo("ScopeMissing");
    }

    @Test
    void aProposalGivesTheKeyThatExecutesItNoMoreThanThatKeyHas() {
        local.party("owner", 0);
        local.ok("admin", "/v1/system/init-multisig", "{'owners':['owner'],'threshold':1,'delaySeconds':1}");
        Credential key = issue(local.credential("owner"), "/v1/parties/owner/issue-key", "{'scopes':['proposals']}");

        assertThat(code(key, proposed(key, "a", "/v1/assets", "{'id':'EUR','decimals':2}"), "{}"))
                .isNull();
        assertThat(issue(key, proposed(key, "b", ISSUE, "{}"), "{}").scopes().names())
                .containsExactly("proposals");
        String wider = proposed(key, "c", ISSUE, "{'scopes':['read']}");
        assertThat(code(key, wider, "{}")).isEqualTo("ScopeMissing");
        assertThat(issue(local.credential("owner"), wider, "{}").scopes().names())
                .containsExactly("read");
        assertThat(code(
                        key,
                        proposed(
                                key,
                                "d",
                                "/v1/parties/ada/link-identity",
                                "{'issuer':'https://login.invalid','subject':'a|b'}"),
                        "{}"))
                .isEqualTo("ScopeMissing");
    }

    @Test
    void aUseIsStoredOnceAnHourAndOutlastsARestart() {
        local.bean(KeyUseRecords.class).save();
        local.restart();
        assertThat(local.get("admin", "/v1/parties/ada/keys")
                        .at("/items/0/lastUsedAt")
                        .asString())
                .isEqualTo("2030-01-01T00:00:00Z");

        local.books().authenticator().authenticate(LocalBooks.ADMIN_KEY);
        local.bean(KeyUseRecords.class).save();
        local.jdbc().update("DELETE FROM private_row WHERE row_key LIKE 'key-use %'");
        assertThat(rowsAfterAUseIn(3599)).isEmpty();
        assertThat(rowsAfterAUseIn(1)).singleElement().asString().contains("2030-01-01T01:00:00Z");
    }

    private List<String> rowsAfterAUseIn(long seconds) {
        local.ok("admin", "/v1/system/advance-clock", "{'seconds':%d}", seconds);
        local.books().authenticator().authenticate(LocalBooks.ADMIN_KEY);
        local.bean(KeyUseRecords.class).save();
        return local.jdbc().queryForList("SELECT json FROM private_row WHERE row_key LIKE 'key-use %'", String.class);
    }

    /** Gives the path that executes it. */
    private String proposed(Credential owner, String id, String path, String body) {
        assertThat(code(owner, "/v1/proposals", "{'id':'" + id + "','path':'" + path + "','body':" + body + "}"))
                .isNull();
        local.ok("admin", "/v1/system/advance-clock", "{'seconds':1}");
        return "/v1/proposals/" + id + "/execute";
    }

    private Credential issue(Credential sender, String path, String body) {
        Outcome outcome = send(sender, path, body);
        assertThat(outcome.problem()).isNull();
        return local.books().authenticator().authenticate(((IssuedKey) outcome.result()).key());
    }

    /** Null if the command was accepted. */
    private String code(Credential sender, String path, String body) {
        Problem problem = send(sender, path, body).problem();
        return problem == null ? null : problem.code();
    }

    private Outcome send(Credential sender, String path, String body) {
        Request request = Request.of(sender, local.step(sender.party().value(), path, body), false);
        return ((Reply.Done) local.books().commands().submit(request))
                .outcomes()
                .get(0);
    }
}
