package dev.bursar.server.store;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Event;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.store.DurableHead;
import dev.bursar.core.command.store.HashChain;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.LogReader;
import dev.bursar.core.command.store.SqlLog;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.command.ResetHistory;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.harness.Declared;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.objenesis.SpringObjenesis;

/** Reading events that this node did not write, and so must fetch. */
class LogReadingTest {
    private static final Set<String> COMMON = Set.of("party_registered");
    private static final Set<String> RARE = Set.of("asset_registered");
    private static final List<Long> RARE_POSITIONS = List.of(7L, 8_192L, 16_385L, 16_999L);
    private static final int COMMIT_EVENTS = 5;

    private SqlStore store;
    private DurableHead head;
    private LogReader reader;

    @BeforeEach
    void open(@TempDir Path data) {
        store = SqlStore.open(new StoreSettings(data, false, null, null, null), READ_MODELS);
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void eachReaderGetsItsOwnEventsInWholeCommits() {
        start(17_000);

        assertThat(positionsOf(RARE)).isEqualTo(RARE_POSITIONS);
        assertThat(positionsOf(Set.of("funds_received"))).isEmpty();
        assertThat(positionsOf(COMMON))
                .isEqualTo(LongStream.rangeClosed(1, 17_000)
                        .filter(position -> !RARE_POSITIONS.contains(position))
                        .boxed()
                        .toList());
    }

    @Test
    void readersShareAnEventUntilTheLogRewinds() {
        start(10);
        assertThat(first()).isSameAs(first());

        jdbc().execute("DELETE FROM event_log");
        fill(10, "ben");
        store.database().inTransaction(head::lock);

        assertThat(reader.rewinds()).isEqualTo(1);
        assertThat(first().stamp().source()).isEqualTo("/parties/ben");
        assertThat(reader.lines(List.of(2L)).get(0).bytes()).asString(UTF_8).contains("/parties/ben");
    }

    @Test
    void aDamagedLineFailsOnlyItsOwnSliceAndIsFetchedAgain() {
        start(10);
        byte[] sound = reader.lines(List.of(9L)).get(0).bytes();
        setLine(9, "{}".getBytes(UTF_8));

        assertThat(reader.read(0, COMMON, 1).end()).isEqualTo(COMMIT_EVENTS);
        assertThatThrownBy(() -> reader.read(5, COMMON, 5)).hasMessageContaining("no data");

        setLine(9, sound);
        assertThat(reader.read(5, COMMON, 5).events()).hasSize(4);
    }

    private void start(int events) {
        SqlLog log = fill(events, "ada");
        head = new DurableHead(store.database(), log);
        reader = new LogReader(log, head, new SpringObjenesis().newInstance(ResetHistory.class));
    }

    private SqlLog fill(int events, String party) {
        SqlLog log = new SqlLog(store.database(), Declared.CATALOG.events());
        List<LoggedEvent> all = LongStream.rangeClosed(1, events)
                .mapToObj(position -> eventAt(position, new PartyId(party)))
                .toList();
        store.database().inTransaction(() -> log.append(new Head(0, HashChain.START, Instant.EPOCH, 0, 0), all));
        return log;
    }

    private static LoggedEvent eventAt(long position, PartyId party) {
        Event event = RARE_POSITIONS.contains(position)
                ? new AssetRegistered(new AssetId("USD"), 2)
                : new PartyRegistered(party, null, null);
        return CloudEvents.write(
                new Stamp(position, party.source(), Instant.ofEpochSecond(position / 100), Caller.of(party)),
                position + Math.floorMod(-position, COMMIT_EVENTS),
                event,
                Json.MAPPER.writeValueAsBytes(event));
    }

    private List<Long> positionsOf(Set<String> types) {
        List<Long> positions = new ArrayList<>();
        for (long after = 0; after < reader.head(); ) {
            EventLog.Slice slice = reader.read(after, types, 333);
            for (LoggedEvent event : slice.events()) {
                assertThat(event.commit()).isLessThanOrEqualTo(slice.end());
                assertThat(event.stamp().time().getEpochSecond()).isEqualTo(event.position() / 100);
                positions.add(event.position());
            }
            after = slice.end();
        }
        return positions;
    }

    private LoggedEvent first() {
        return reader.read(0, COMMON, 1).events().get(0);
    }

    private void setLine(long position, byte[] line) {
        jdbc().update("UPDATE event_log SET line = ? WHERE position = ?", line, position);
    }

    private JdbcTemplate jdbc() {
        return new JdbcTemplate(store.dataSource());
    }
}
