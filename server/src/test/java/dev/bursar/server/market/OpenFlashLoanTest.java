package dev.bursar.server.market;

import static dev.bursar.server.harness.Declared.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.store.LocalBooks;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A batch that ends with a flash loan open leaves no trace, in the store or in memory. */
class OpenFlashLoanTest {
    private final LocalBooks books = LocalMarket.openBooks();
    private final LocalMarket market = LocalMarket.open(books, "m");
    private final Step borrow = market.step("liz", "/flash-borrow", "USD", 500_000);
    private final Step supply = market.step("liz", "/supply", "USD", 500_000);
    private final Step repay = market.flashRepay("liz", "USD");

    @AfterEach
    void close() {
        books.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingThatTheBatchDidRemains(boolean dryRun) {
        Step pool = books.step("liz", "/v1/revenue-pools", "{'id':'p','asset':'USD'}");
        assertLeavesNoTrace(
                dryRun, 2, borrow, repay, borrow, supply, pool, market.step("liz", "/flash-borrow", "GOLD", 1));
        books.ok("liz", "/v1/revenue-pools", "{'id':'p','asset':'USD'}");
    }

    @Test
    void aReplayedRepaymentClosesNothing() {
        Step keyed = Step.read(
                CATALOG,
                market.path("/flash-repay"),
                () -> Json.MAPPER.readTree("{\"asset\":\"USD\"}"),
                Caller.of(new PartyId("liz")),
                "once");
        assertThat(books.batch("liz", true, false, List.of(borrow, keyed))).isInstanceOf(Reply.Done.class);
        assertLeavesNoTrace(false, 0, borrow, supply, keyed);
    }

    private void assertLeavesNoTrace(boolean dryRun, int index, Step... steps) {
        market.pass(1_000_000);
        List<Object> before = state();
        assertThat(books.batch("liz", true, dryRun, List.of(steps)))
                .isInstanceOfSatisfying(Reply.Refused.class, refused -> {
                    assertThat(refused.problem().code()).isEqualTo("FlashLoanNotRepaid");
                    assertThat(refused.problem().index()).isEqualTo(index);
                });
        assertThat(state()).isEqualTo(before);
        // This writes through the warm caches, so whatever was left in them would reach the store.
        assertThat(books.batch("liz", true, false, List.of(borrow, supply, repay)))
                .isInstanceOf(Reply.Done.class);
        books.assertEqualsColdReplay();
    }

    /** What readers see, and what the writer would answer. */
    private List<Object> state() {
        Reply.Done rehearsal = (Reply.Done) books.batch("liz", true, true, List.of(borrow, supply, repay));
        return List.of(
                rehearsal.outcomes(),
                market.view(),
                market.position("liz"),
                market.balances("party:liz"),
                market.balances("market:m"));
    }
}
