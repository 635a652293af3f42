package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.command.writer.IdempotencyKey;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerEvent.FundsReceived;
import dev.bursar.server.harness.Postgres;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WriterFaultsTest {
    private static final String FUND = "/v1/parties/ada/fund";

    /** Misbehaves for some amounts. */
    static final class Saboteur implements Indexer, LookAhead {
        @Override
        public void expect(Command command, Caller caller) {
            if (command instanceof Fund fund && fund.amount().equals(Amount.of(7))) {
                throw new IllegalStateException("planted");
            }
        }

        @Override
        public void on(Event event, Stamp stamp) {
            if (event instanceof FundsReceived funds && funds.amount().equals(Amount.of(13))) {
                throw new OutOfMemoryError("planted");
            }
            if (event instanceof FundsReceived funds && funds.amount().equals(Amount.of(1_000))) {
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
    }

    @Test
    void aFaultStaysWithItsCommandButAnErrorOfTheJvmIsNoRefusal() {
        try (LocalBooks local = new LocalBooks(LocalBooks.inMemory(), new Saboteur())) {
            local.party("ada", 0);
            local.jdbc().update("INSERT INTO derived_row VALUES ('source /parties/eve', 'damaged')");
            Step damaged = local.step("admin", "/v1/parties/eve/fund", "{'asset':'USD','amount':1}");

            Reply.Done done =
                    (Reply.Done) local.batch("admin", false, false, List.of(fund(local, 7), damaged, fund(local, 1)));
            assertThat(done.outcomes()).extracting(Outcome::status).containsExactly(200, 500, 200);

            assertThatThrownBy(() -> local.batch("admin", false, false, List.of(fund(local, 2), fund(local, 13))))
                    .hasMessage("StoreUnavailable");
            local.batch("admin", true, false, List.of(fund(local, 100)));
            assertThat(local.balance("party:ada")).isEqualTo(108);
        }
    }

    @Test
    void aKeyThatTheFirstReleaseStoredInQuotesStillReplays() {
        try (LocalBooks local = new LocalBooks()) {
            local.party("ada", 0);
            Function<String, Reply.Done> send = key -> (Reply.Done) local.books()
                    .commands()
                    .submit(Request.batch(local.credential("admin"), List.of(fund(local, 5)), true, false, key));
            String header = "\"a \\\"b\\\"\"";
            assertThat(send.apply(header).replayed()).isFalse();
            local.jdbc().update("UPDATE private_row SET row_key = ? WHERE row_key LIKE 'ik %'", "once admin " + header);
            local.restart();

            assertThat(IdempotencyKey.inHeader(header)).isEqualTo("a \"b\"");
            assertThat(send.apply(IdempotencyKey.inHeader(header)).replayed()).isTrue();
            assertThat(local.balance("party:ada")).isEqualTo(5);
        }
    }

    @Test
    @Tag("slow")
    void aRequestMayOutlastPostgresqlsIdleTimeout() {
        try (LocalBooks local = new LocalBooks(Postgres.createDatabase(), new Saboteur())) {
            local.party("ada", 1);

            local.batch("admin", true, false, Collections.nCopies(10, fund(local, 1_000)));

            assertThat(local.balance("party:ada")).isEqualTo(10_001);
        }
    }

    @Test
    @Tag("slow")
    void aNodeWhoseClockIsAMinuteOffTheDatabasesWritesNothing() {
        AtomicLong aheadSeconds = new AtomicLong();
        InstantSource wall = () -> Instant.now().plusSeconds(aheadSeconds.get());
        try (LocalBooks local = new LocalBooks(Postgres.createDatabase(), wall.withZone(ZoneOffset.UTC))) {
            local.party("ada", 1);
            for (long off : List.of(70L, -70L, Duration.ofDays(365).toSeconds())) {
                aheadSeconds.set(off);
                assertThatThrownBy(() -> local.batch("admin", true, false, List.of(fund(local, 100))))
                        .hasMessage("ClockWrong");
            }

            aheadSeconds.set(30);
            local.batch("admin", true, false, List.of(fund(local, 2)));
            assertThat(local.balance("party:ada")).isEqualTo(3);
        }
    }

    private static Step fund(LocalBooks local, long amount) {
        return local.step("admin", FUND, "{'asset':'USD','amount':%d}", amount);
    }
}
