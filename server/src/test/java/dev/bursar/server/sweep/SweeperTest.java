package dev.bursar.server.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Journal;
import dev.bursar.loan.api.PoolCommand.DepositToPool;
import dev.bursar.loan.api.PoolId;
import dev.bursar.server.store.LocalBooks;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SweeperTest {
    private final LocalBooks books = new LocalBooks();
    private final Sweeper sweeper = books.create(Sweeper.class);

    @BeforeEach
    void openInvoicesAndLoans() {
        books.party("firm", 0);
        books.party("lender", 10_000);
        books.ok("firm", "/v1/businesses", "{'kycData':'x'}");
        books.ok("admin", "/v1/businesses/firm/verify", "{}");
        books.ok("lender", "/v1/investors", "{'kycData':'x'}");
        books.ok("admin", "/v1/investors/lender/verify", "{'baseLimit':10000}");
        books.ok("admin", "/v1/pools", "{'id':'p','asset':'USD','settings':{'minStarsToVouch':1,'minCoverageBps':0}}");
        books.ok("lender", "/v1/pools/p/deposit", "{'amount':5000}");
        for (String id : List.of("open", "taken")) {
            books.ok(
                    "firm",
                    "/v1/invoices",
                    "{'id':'%s','number':'%1$s','asset':'USD','amount':100,'dueDate':'2030-01-20T00:00:00Z','description':'x'}",
                    id);
            books.ok("admin", "/v1/invoices/" + id + "/verify", "{}");
            books.ok("lender", "/v1/invoices/" + id + "/place-bid", "{'bidId':'b','amount':90,'expectedReturn':100}");
            books.ok("firm", "/v1/loans", "{'id':'%s','pool':'p','amount':100}", id);
        }
        books.ok("firm", "/v1/invoices/taken/accept-bid", "{'bidId':'b'}");
        books.ok("lender", "/v1/loans/taken/vouch", "{'stars':1,'capitalBps':100}");
    }

    @AfterEach
    void close() {
        books.close();
    }

    @Test
    void itRunsWhatIsDueOnceAndNothingWhilePaused() {
        sweeper.sweep();
        books.ok("admin", "/v1/system/advance-clock", "{'seconds':%d}", 60 * 86_400);
        books.ok("admin", "/v1/system/pause", "{}");
        sweeper.sweep();
        assertThat(swept()).isEmpty();

        books.ok("admin", "/v1/system/unpause", "{}");
        sweeper.sweep();
        sweeper.sweep();

        assertThat(swept()).containsOnlyOnce("invoice_defaulted", "bid_expired", "LoanExpired", "LoanDefaulted");
    }

    @Test
    void theSystemPartyHasNoOtherRight() {
        assertThatThrownBy(() -> books.books()
                        .commands()
                        .asWriter(() -> books.bean(Dispatcher.class)
                                .run(
                                        new DepositToPool(new PoolId("p"), Amount.of(1)),
                                        books.bean(Journal.class).caller(),
                                        books.bean(Journal.class).now())))
                .isInstanceOf(Refusal.class)
                .hasMessage("Unauthorized");
    }

    private List<String> swept() {
        return books.get("admin", "/v1/events", "actor", "system", "after", "3").findValuesAsString("type");
    }
}
