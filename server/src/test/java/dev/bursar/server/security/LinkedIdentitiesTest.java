package dev.bursar.server.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Problem;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.party.command.Credential;
import dev.bursar.server.store.LocalBooks;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may link an identity, and what its tokens can then do. */
@Tag("slow")
class LinkedIdentitiesTest {
    private static final String ISSUER = "https://login.example/";
    private static final String IDENTITY = "{'issuer':'" + ISSUER + "','subject':'%s'}";
    private static final String ONE = "{'asset':'USD','amount':1}";
    private static final String ADA = "ada@example.com";

    private final LocalBooks books = new LocalBooks();

    @BeforeEach
    void adaIsTheAgentsCustomer() {
        books.party("ada", 10);
        books.party("bob", 0);
        books.party("agent", 0);
        books.ok("admin", "/v1/roles/agent/grant", "{'party':'agent'}");
        books.ok("ada", "/v1/parties/ada/set-agent", "{'agent':'agent'}");
    }

    @AfterEach
    void close() {
        books.close();
    }

    @Test
    void aLinkSignsInUntilItIsUnlinkedAndEvenWhileHalted() {
        books.ok("admin", "/v1/system/freeze", "{}");
        books.ok("admin", "/v1/system/pause", "{}");
        assertNoSignIn(ADA);
        String link = link("admin", "ada", ADA);
        Credential token = signIn(ADA);
        assertThat(token.party().value()).isEqualTo("ada");
        assertThatThrownBy(() ->
                        books.books().authenticator().authenticateToken("https://other.example/", ADA, Instant.MAX))
                .hasMessage("Unauthenticated");
        assertThat(books.get("ada", "/v1/parties/ada/identities").findValuesAsString("linkId"))
                .containsExactly(link);

        books.ok("ada", "/v1/parties/ada/unlink-identity", "{'linkId':'%s'}", link);

        assertNoSignIn(ADA);
        assertThat(books.get("ada", "/v1/parties/ada/identities").get("items")).isEmpty();
        link("admin", "ada", ADA);
        assertIsVoid(token);
        books.assertEqualsColdReplay();
        assertThat(signIn(ADA).party().value()).isEqualTo("ada");
    }

    @Test
    void theSubjectIsNeverStoredAndItsHashGoesWithTheLink() {
        link("ada", "ada", ADA);
        assertThat(books.get("admin", "/v1/events", "limit", "1000").toString())
                .contains(ISSUER)
                .doesNotContain(ADA);
        assertThat(privateRows()).hasSize(2).noneMatch(row -> row.contains(ADA));

        books.ok("ada", "/v1/parties/ada/unlink-identity", IDENTITY, ADA);

        assertThat(privateRows()).isEmpty();
    }

    @Test
    void anIdentityNamesOnePartyAndTheFirstClaimStands() {
        String link = link("ada", "ada", "a-uuid");
        assertThat(problem("bob", "bob/link-identity", IDENTITY, "a-uuid").detail())
                .doesNotContain("ada");
        assertThat(problem("admin", "bob/link-identity", IDENTITY, "a-uuid").detail())
                .contains("ada", link);
        assertThat(problem("bob", "bob/link-identity", IDENTITY, "admin").code())
                .isEqualTo("AlreadyExists");
        assertThat(problem("bob", "bob/unlink-identity", IDENTITY, "a-uuid").code())
                .isEqualTo("LinkNotFound");
        assertThat(signIn("a-uuid").party().value()).isEqualTo("ada");

        books.party("a-uuid", 0);

        assertThat(signIn("a-uuid").party().value()).isEqualTo("ada");
        books.ok("ada", "/v1/parties/ada/unlink-identity", IDENTITY, "a-uuid");
        assertThat(signIn("a-uuid").party().value()).isEqualTo("a-uuid");
    }

    @Test
    void anAgentLinksOnlyItsOwnPowerlessCustomersAndUnlinksOnlyItsOwnLinks() {
        link("ada", "ada", ADA);
        link("agent", "ada", "auth0|1");
        assertThat(problem("agent", "bob/link-identity", IDENTITY, "auth0|2").code())
                .isEqualTo("Unauthorized");
        assertThat(problem("agent", "ada/unlink-identity", IDENTITY, ADA).code())
                .isEqualTo("Unauthorized");
        books.ok("agent", "/v1/parties/ada/unlink-identity", IDENTITY, "auth0|1");

        books.ok("admin", "/v1/roles/auditor/grant", "{'party':'ada'}");

        assertThat(problem("agent", "ada/link-identity", IDENTITY, "auth0|2").code())
                .isEqualTo("Unauthorized");
    }

    @Test
    void anAgentsLinkSendsNothingThatTheAgentCouldNotButGivesItselfUp() {
        String own = link("ada", "ada", ADA);
        String agents = link("agent", "ada", "auth0|1");
        Credential token = signIn("auth0|1");

        assertThat(send(token, "ada/withdraw", ONE)).isNull();
        assertThat(List.of(
                        send(token, "ada/issue-key", "{}"),
                        send(token, "ada/set-agent", "{'agent':null}"),
                        send(token, "ada/link-identity", IDENTITY, "auth0|2"),
                        send(token, "ada/unlink-identity", "{'linkId':'%s'}", own)))
                .containsOnly("Unauthorized");
        assertThat(send(token, "ada/unlink-identity", "{'linkId':'%s'}", agents))
                .isNull();
        assertThat(send(signIn(ADA), "ada/issue-key", "{}")).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            admin | /v1/roles/treasurer/grant | {'party':'ada'}
            admin | /v1/system/init-multisig  | {'owners':['ada'],'threshold':1,'delaySeconds':60}
            admin | /v1/roles/agent/revoke    | {'party':'agent'}
            ada   | /v1/parties/ada/set-agent | {'agent':null}
            """)
    void anAgentsLinkLapsesWithItsAgency(String sender, String path, String body) {
        link("admin", "ada", ADA);
        link("agent", "ada", "auth0|1");
        Credential token = signIn("auth0|1");

        books.ok(sender, path, body);

        assertNoSignIn("auth0|1");
        assertIsVoid(token);
        assertThat(send(signIn(ADA), "ada/withdraw", ONE)).isNull();
    }

    @Test
    void theAdminGivesAPartyWithPowerOneWayInAndNoMore() {
        assertThat(problem("admin", "agent/link-identity", IDENTITY, "auth0|1").code())
                .isEqualTo("Unauthorized");
        link("agent", "agent", "auth0|1");
        books.ok("admin", "/v1/parties", "{'id':'tess'}");
        books.ok("admin", "/v1/roles/treasurer/grant", "{'party':'tess'}");

        link("admin", "tess", "auth0|2");
        books.ok("admin", "/v1/parties/tess/unlink-identity", IDENTITY, "auth0|2");

        assertThat(problem("admin", "tess/link-identity", IDENTITY, "auth0|3").code())
                .isEqualTo("Unauthorized");
        assertThat(problem("admin", "tess/issue-key", "{}").code()).isEqualTo("Unauthorized");
    }

    @Test
    void revokeOthersTakesEveryLinkWithTheKeys() {
        List<String> makers = List.of("ada", "admin", "agent");
        makers.forEach(maker -> link(maker, "ada", "by|" + maker));

        books.ok("ada", "/v1/parties/ada/issue-key", "{'revokeOthers':true}");

        makers.forEach(maker -> assertNoSignIn("by|" + maker));
        assertThat(privateRows()).isEmpty();
    }

    @Test
    void linksAreBoundedAndWellFormed() {
        assertThat(problem("ada", "ada/link-identity", "{'issuer':'%s','subject':'%s'}", ADA, ISSUER)
                        .code())
                .isEqualTo("InvalidValue");
        assertThat(problem("ada", "ada/link-identity", IDENTITY, " ").code()).isEqualTo("InvalidValue");
        assertThat(problem("ada", "ada/unlink-identity", "{'subject':'%s'}", ADA)
                        .code())
                .isEqualTo("MalformedRequest");
        IntStream.range(0, 20).forEach(number -> link("ada", "ada", "auth0|" + number));
        assertThat(problem("ada", "ada/link-identity", IDENTITY, ADA).detail()).contains("20 links");
    }

    private String link(String sender, String party, String subject) {
        return books.ok(sender, "/v1/parties/" + party + "/link-identity", IDENTITY, subject)
                .get("linkId")
                .asString();
    }

    private Problem problem(String sender, String path, String body, Object... values) {
        return books.send(sender, "/v1/parties/" + path, body, values).problem();
    }

    private Credential signIn(String subject) {
        return books.books().authenticator().authenticateToken(ISSUER, subject, Instant.MAX);
    }

    /** The code that the writer refuses it with, if any. */
    private String send(Credential token, String path, String body, Object... values) {
        Reply reply = books.books()
                .commands()
                .submit(Request.of(
                        token, books.step(token.party().value(), "/v1/parties/" + path, body, values), false));
        Problem problem = reply instanceof Reply.Refused refused
                ? refused.problem()
                : ((Reply.Done) reply).outcomes().get(0).problem();
        return problem == null ? null : problem.code();
    }

    private void assertNoSignIn(String subject) {
        assertThatThrownBy(() -> signIn(subject)).hasMessage("Unauthenticated");
    }

    /** As a command that waited for the writer, or an open stream, would find it. */
    private void assertIsVoid(Credential signedInEarlier) {
        assertThat(send(signedInEarlier, "ada/withdraw", ONE)).isEqualTo("Unauthenticated");
        assertThatThrownBy(() -> books.books().authenticator().knownReader(signedInEarlier, null))
                .hasMessage("Unauthenticated");
    }

    private List<String> privateRows() {
        return books.jdbc()
                .queryForList("SELECT row_key || json FROM private_row WHERE row_key LIKE 'identity%'", String.class);
    }
}
