package dev.bursar.server.loan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.sweep.Sweeper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class AutoPayTest {
    private static final int DAY = 86_400;
    private final LocalBooks books = new LocalBooks();
    private final Sweeper sweeper = books.create(Sweeper.class);

    @BeforeEach
    void openAPool() {
        books.party("lender", 1_000_000);
        books.party("bob", 0);
        books.ok("admin", "/v1/reputations/lender/set-stars", "{'stars':1000}");
        books.ok(
                "admin",
                "/v1/pools",
                "{'id':'p','asset':'USD','settings':{'maxRateBps':0,'minCoverageBps':0,'maxInstalments':3}}");
        books.ok("lender", "/v1/pools/p/deposit", "{'amount':1000000}");
    }

    @AfterEach
    void close() {
        books.close();
    }

    @Test
    void itPaysWhatIsDueAsFarAsTheBalanceGoesAndBeforeAnyDefault() {
        borrow("bob", "auto", "'instalments':3,'autoPay':true");
        borrow("bob", "manual", "'instalments':3");
        borrow("bob", "single", "'termSeconds':%d,'autoPay':true".formatted(35 * DAY));
        sweepAfter(30 * DAY);
        assertThat(field("auto", "principalOutstanding")).isEqualTo("300");

        books.ok("bob", "/v1/parties/bob/withdraw", "{'asset':'USD','amount':860}");
        sweepAfter(DAY);
        assertThat(field("auto", "amountDue")).isEqualTo("60");

        books.ok("admin", "/v1/parties/bob/fund", "{'asset':'USD','amount':359}");
        books.ok("admin", "/v1/parties/bob/suspend", "{'reason':'Under review'}");
        sweepAfter(8 * DAY);
        assertThat(field("auto", "principalOutstanding")).isEqualTo("200");
        assertThat(field("manual", "status")).isEqualTo("Defaulted");
        assertThat(field("single", "status")).isEqualTo("Active");

        books.ok("admin", "/v1/parties/bob/fund", "{'asset':'USD','amount':1}");
        sweepAfter(1);
        assertThat(field("single", "status")).isEqualTo("Repaid");
        books.assertEqualsColdReplay();
    }

    @Test
    void moreEmptyAccountsThanAStepTakesHoldUpNothing() {
        books.party("ada", 0);
        for (int i = 0; i < 101; i++) {
            borrow("bob", "broke" + i, "'instalments':3,'autoPay':true");
        }
        books.ok("bob", "/v1/parties/bob/withdraw", "{'asset':'USD','amount':30300}");
        borrow("ada", "funded", "'instalments':3,'autoPay':true");
        books.ok("ada", "/v1/loans", "{'id':'stale','pool':'p','amount':300}");
        sweepAfter(31 * DAY);
        assertThat(field("funded", "principalOutstanding")).isEqualTo("200");
        assertThat(field("stale", "status")).isEqualTo("Expired");
    }

    private void borrow(String borrower, String id, String terms) {
        books.ok(borrower, "/v1/loans", "{'id':'" + id + "','pool':'p','amount':300," + terms + "}");
        books.ok("lender", "/v1/loans/" + id + "/vouch", "{'stars':1,'capital':1}");
    }

    private void sweepAfter(int seconds) {
        books.ok("admin", "/v1/system/advance-clock", "{'seconds':%d}", seconds);
        sweeper.sweep();
    }

    private String field(String loan, String name) {
        return books.get("admin", "/v1/loans/" + loan).required(name).asString();
    }
}
