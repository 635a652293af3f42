package dev.bursar.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Output;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A server with a heap of 256 MiB refuses what it cannot read, logs no stack trace, and carries on. */
class BadRequestIT {
    private static final int MIB = 1024 * 1024;

    @RegisterExtension
    final Servers servers = new Servers();

    private Server server;
    private Client admin;
    private int logLength;

    @BeforeEach
    void noteTheLog() {
        server = servers.shared();
        admin = server.admin();
        logLength = server.process().output().stdout().length();
    }

    @AfterEach
    void theServerCarriesOn() {
        server.newParty();
        Output output = server.process().output();
        assertThat(output.stdout().substring(logLength) + output.stderr())
                .doesNotContain("OutOfMemoryError")
                .doesNotContainPattern(Output.STACK_TRACE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "}",
                "null",
                "7",
                "[]",
                "'text'",
                "{} {}",
                "{}x",
                "{'id':'a',}",
                "{id:1}",
                "id=a&name=b",
                "{'name':'\\x'}",
                "{'name':'a\\u0000b'}",
                "{'name':{}}",
                "{'name':7}",
                "{'id':['a']}",
                "{'id':''}",
                "{'id':'-a'}",
                "{'id':'a/b'}"
            })
    void aMalformedBody(String body) {
        admin.post("/v1/parties", body).refused("MalformedRequest");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "[]",
                "{'commands':7}",
                "{'commands':[null]}",
                "{'commands':[7]}",
                "{'commands':[{}]}",
                "{'commands':[{'path':7}]}",
                "{'commands':[{'path':'/v1/parties','colour':1}]}",
                "{'commands':[{'path':'/v1/parties','body':[]}]}",
                "{'atomic':'yes','commands':[{'path':'/v1/parties'}]}"
            })
    void aMalformedBatch(String body) {
        admin.post("/v1/batch", body).refused("MalformedRequest");
    }

    @Test
    void bytesThatAreNotUtf8() throws IOException {
        byte[] latin1 = Json.text("{'name':'café ÿ'}").getBytes(ISO_8859_1);
        admin.upload("/v1/parties").bytes(latin1).refused("MalformedRequest");
    }

    @ParameterizedTest
    @ValueSource(ints = {33, 100_000})
    void deepNesting(int depth) {
        String arrays = "[".repeat(depth) + "]".repeat(depth);
        String objects = "{'a':".repeat(depth) + "1" + "}".repeat(depth);
        for (String nested : List.of(arrays, objects)) {
            admin.post("/v1/parties", "{'name':" + nested + "}").refused("MalformedRequest");
            admin.post(
                            "/v1/batch",
                            "{'atomic':false,'commands':[{'path':'/v1/parties','body':{'name':" + nested + "}}]}")
                    .refused("MalformedRequest");
        }
    }

    @Test
    void hugeNumbers() {
        String digits = "9".repeat(500_000);
        admin.post(admin.own("fund"), "{'asset':'USD','amount':'%s'}", digits).refused("Overflow");
        for (String number : List.of(digits, "1e999999999", "1e-999999999")) {
            assertThat(admin.post(admin.own("fund"), "{'asset':'USD','amount':%s}", number)
                            .status())
                    .isIn(400, 422);
            assertThat(admin.post("/v1/assets", "{'id':'HUGE','decimals':%s}", number)
                            .status())
                    .isIn(400, 422);
        }
    }

    @Test
    void aCommandMayFillOneMibExactly() throws IOException {
        admin.upload("/v1/parties").padded(MIB).ok();
        admin.upload("/v1/parties").paddedInChunks(MIB).ok();
    }

    @ParameterizedTest
    @CsvSource({"/v1/parties, 1", "/v1/parties, 1024", "/v1/batch, 16", "/v1/batch, 1024"})
    void anOversizedBody(String path, long pastMib) throws IOException {
        admin.upload(path).padded(pastMib * MIB + 1).refused("RequestTooLarge");
        admin.upload(path).paddedInChunks(pastMib * MIB + 1).refused("RequestTooLarge");
    }

    @Test
    void anOversizedBodyWithoutAKey() throws IOException {
        server.nobody().upload("/v1/batch").paddedInChunks(1024L * MIB).refused("Unauthenticated");
    }

    /** As a tree of objects, this body would be many times its size. */
    @Test
    void aBatchOfMillionsOfTinyValues() throws IOException {
        String values = "{},".repeat(5_000_000) + "{}";
        for (String template :
                List.of("{'commands':[%s]}", "{'commands':[{'path':'/v1/parties','body':{'name':[%s]}}]}")) {
            Reply reply =
                    admin.upload("/v1/batch").bytes(Json.text(template, values).getBytes(UTF_8));
            assertThat(reply.status()).as("%s", reply).isIn(400, 413, 422);
        }
    }

    @Test
    void manyOversizedBatchesAtOnce() throws Exception {
        List<Reply> replies = Race.run(24, client -> {
            try {
                return admin.upload("/v1/batch").paddedInChunks(17L * MIB);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(replies).extracting(reply -> reply.string("code")).isSubsetOf("RequestTooLarge", "Overloaded");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/v1/parties/a%2Fb",
                "/v1/parties/a%00b",
                "/v1/parties/%FF",
                "/v1//parties",
                "/v1/parties/a;b",
                "/v1/accounts/:",
                "/v1/accounts/nothing:a",
                "/v1/events?after=99999999999999999999",
                "/v1/events?cursor=%00",
                "/v1/events?type=%00",
                "/v1/events?from=2030-13-01T00:00:00Z"
            })
    void anOddAddress(String path) {
        Reply reply = admin.get(path);
        assertThat(reply.status()).as("%s", reply).isIn(400, 404, 422);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PUT", "DELETE", "PATCH"})
    void aMethodThatNoRouteTakes(String method) {
        assertThat(admin.send(method, "/v1/parties", "{}").status()).isIn(404, 405);
    }
}
