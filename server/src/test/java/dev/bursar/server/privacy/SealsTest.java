package dev.bursar.server.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.audit.Verifier;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.support.Progress;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SealsTest {
    private final LocalBooks local = new LocalBooks();

    @AfterEach
    void close() {
        local.close();
    }

    @Test
    void aValueIsOpenedByItsEventAndNeverByTextThatLooksLikeASeal() {
        String lookalike = "sealed:" + "0".repeat(64);
        local.ok("admin", "/v1/parties", "{'id':'old','name':'%s'}", lookalike);
        local.ok("admin", "/v1/system/seal-personal-data", "{}");
        local.ok("admin", "/v1/parties", "{'id':'ada','name':'Ada'}");
        local.ok("admin", "/v1/parties", "{'id':'twin','name':'Ada'}");
        local.ok("admin", "/v1/parties", "{'id':'eve','name':'%s'}", sealOf("ada"));

        assertThat(sealOf("ada")).matches("sealed:[0-9a-f]{64}").isNotEqualTo(sealOf("twin"));
        assertThat(local.get("admin", "/v1/parties").get("items").values())
                .map(party -> party.get("name").asString(""))
                .containsExactly("", lookalike, "Ada", "Ada", sealOf("ada"));
        local.assertEqualsColdReplay();
    }

    @Test
    void whatIsHeldIsListedAPageAtATime() {
        local.party("ada", 0);
        local.ok("ada", "/v1/businesses", "{'kycData':'clear'}");
        local.ok("admin", "/v1/system/seal-personal-data", "{}");
        local.ok("admin", "/v1/businesses/ada/reject", "{'reason':'blurred'}");
        local.ok("ada", "/v1/businesses", "{'kycData':'sharp'}");

        JsonNode first = local.get("ada", "/v1/parties/ada/personal-data", "limit", "2");
        JsonNode second = local.get(
                "ada",
                "/v1/parties/ada/personal-data",
                "limit",
                "2",
                "cursor",
                first.get("nextCursor").asString());

        assertThat(Stream.of(first, second)
                        .flatMap(page -> page.get("items").valueStream())
                        .map(item -> item.get("field").asString()
                                + ' '
                                + item.get("value").asString()
                                + ' '
                                + item.get("sealed")))
                .containsExactly("kycData clear false", "reason blurred true", "kycData sharp true");
        assertThat(second.get("nextCursor").isNull()).isTrue();
        assertThat(local.ok("admin", "/v1/parties/ada/erase", "{'reason':'Asked'}"))
                .hasToString("{\"erased\":2,\"clearEvents\":1}");
        local.assertEqualsColdReplay();
    }

    @Test
    void verifyFindsAValueThatWasSwappedOrRemoved() {
        local.ok("admin", "/v1/system/seal-personal-data", "{}");
        long swapped =
                local.send("admin", "/v1/parties", "{'id':'ada','name':'Ada'}").position();
        long removed =
                local.send("admin", "/v1/parties", "{'id':'ben','name':'Ben'}").position();
        local.jdbc().update("UPDATE private_row SET json = REPLACE(json, '\"Ada\"', '\"Eve\"')");
        local.jdbc().update("DELETE FROM private_row WHERE json LIKE '%\"Ben\"%'");

        assertThat(Declared.bean(Verifier.class)
                        .verify(local.store(), Progress.unseen())
                        .problems())
                .map(problem -> problem.check() + " " + problem.position())
                .containsExactly("seals " + swapped, "seals " + removed);
    }

    private String sealOf(String party) {
        return local.get("admin", "/v1/events", "source", "/parties/" + party)
                .at("/items/0/data/name")
                .asString();
    }

    @Test
    void aProposalAboutNobodyYetIsHeldAboutItsProposer() {
        local.party("signer", 0);
        local.ok("admin", "/v1/system/seal-personal-data", "{}");
        local.ok("admin", "/v1/system/init-multisig", "{'owners':['signer'],'threshold':1,'delaySeconds':1}");

        local.ok("signer", "/v1/proposals", "{'path':'/v1/parties','body':{'id':'bob','name':'Bob'}}");

        assertThat(local.get("signer", "/v1/parties/signer/personal-data")
                        .get("items")
                        .values())
                .map(item ->
                        item.get("field").asString() + ' ' + item.get("value").asString())
                .containsExactly("body.name Bob");
    }
}
