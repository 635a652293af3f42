package dev.bursar.server.loan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.Outcome;
import dev.bursar.server.store.LocalBooks;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A vouch touches a loan, a pool, two positions and a reputation. Refused late, it must leave no trace in any. */
class RefusedVouchTest {
    private static final String VOUCH = "{'stars':60,'capitalBps':10000}";

    private final LocalBooks books = new LocalBooks();

    @BeforeEach
    void requestALoan() {
        books.party("ada", 2000);
        books.party("bob", 0);
        books.ok("admin", "/v1/reputations/ada/set-stars", "{'stars':60}");
        books.ok("admin", "/v1/pools", "{'id':'p','asset':'USD','settings':{'exposureCapBps':10000}}");
        books.ok("ada", "/v1/pools/p/deposit", "{'amount':999}");
        books.ok("bob", "/v1/loans", "{'id':'l','pool':'p','amount':1000}");
    }

    @AfterEach
    void close() {
        books.close();
    }

    @Test
    void refusedAtItsLastRule() {
        assertRefusedWithoutTrace("UnavailableFunds");
        assertPaysOutOnceThereIsCash();
    }

    @Test
    void refusedByTheLedgerAtDisbursement() {
        books.ok("ada", "/v1/pools/p/deposit", "{'amount':1}");
        books.ok("admin", "/v1/system/pause", "{}");
        books.ok(
                "admin",
                "/v1/system/initiate-emergency-withdrawal",
                "{'account':'pool:p','asset':'USD','amount':1,'to':'ada'}");
        books.ok("admin", "/v1/system/advance-clock", "{'seconds':86400}");
        books.ok("admin", "/v1/system/execute-emergency-withdrawal", "{'nonce':1}");
        books.ok("admin", "/v1/system/unpause", "{}");
        assertRefusedWithoutTrace("InsufficientFunds");
        books.ok("ada", "/v1/system/restore-account", "{'account':'pool:p','asset':'USD','amount':1}");
        assertPaysOutOnceThereIsCash();
    }

    private void assertRefusedWithoutTrace(String code) {
        List<JsonNode> before = views();
        assertRefused(code);
        books.assertEqualsColdReplay();
        assertThat(views()).isEqualTo(before);
        // The replay emptied the caches. What follows must meet them as a refusal leaves them.
        assertRefused(code);
    }

    private void assertRefused(String code) {
        Outcome outcome = books.send("ada", "/v1/loans/l/vouch", VOUCH);
        assertThat(outcome.problem() == null ? null : outcome.problem().code()).isEqualTo(code);
    }

    /** The vouch needs every star, all the capital and the whole exposure cap, so any trace would refuse it. */
    private void assertPaysOutOnceThereIsCash() {
        books.ok("ada", "/v1/pools/p/deposit", "{'amount':1}");
        assertThat(books.ok("ada", "/v1/loans/l/vouch", VOUCH).get("status").asString())
                .isEqualTo("Active");
        assertThat(books.balance("party:bob")).isEqualTo(1000);
        books.assertEqualsColdReplay();
    }

    private List<JsonNode> views() {
        return List.of(
                books.get("ada", "/v1/loans/l"),
                books.get("ada", "/v1/pools/p"),
                books.get("ada", "/v1/pools/p/position"),
                books.get("bob", "/v1/pools/p/position"),
                books.get("ada", "/v1/reputations/ada"));
    }
}
