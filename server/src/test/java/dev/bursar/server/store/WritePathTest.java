package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Step;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WritePathTest {
    private final LocalBooks local = new LocalBooks();

    @BeforeEach
    void anOfferingExists() {
        local.party("ada", 1000);
        local.ok(
                "ada",
                "/v1/offerings",
                "{'id':'o','namespace':'n','token':'t','revenueShareBps':1,'payoutAsset':'USD'}");
        local.ok("ada", "/v1/offerings/o/set-holder-share", "{'holder':'ada','shareBps':5000}");
    }

    @AfterEach
    void close() {
        local.close();
    }

    private Step deposit(long period, long amount) {
        return local.step("ada", "/v1/offerings/o/deposit-revenue", "{'periodId':%d,'amount':%d}", period, amount);
    }

    private List<Step> deposits(long first, long last) {
        return LongStream.rangeClosed(first, last)
                .mapToObj(period -> deposit(period, 2))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Test
    void aDryRunAndAFailedBatchLeaveNoTraceInAggregatesIndexesOrSnapshots() {
        local.batch("ada", true, false, deposits(1, 70));
        local.batch("ada", true, true, deposits(71, 200));
        List<Step> failing = deposits(71, 200);
        failing.add(deposit(201, 1000));
        assertThat(local.batch("ada", true, false, failing))
                .isInstanceOfSatisfying(
                        Reply.Refused.class,
                        refused -> assertThat(refused.problem().index()).isEqualTo(130));
        local.batch("ada", true, false, deposits(71, 75));

        assertThat(local.jdbc()
                        .queryForObject(
                                "SELECT COUNT(*) FROM derived_row WHERE row_key = 'snapshot /offerings/o'", Long.class))
                .isEqualTo(1);
        assertThat(local.get("ada", "/v1/offerings/o").get("totalDeposited").asString())
                .isEqualTo("150");
        local.assertEqualsColdReplay();
    }

    @Test
    void aFailedCommitIsStoreUnavailableAndForgetsWhatItStaged() {
        local.jdbc().execute("ALTER TABLE event_log ADD CONSTRAINT broken CHECK (type <> 'rev_dep')");
        assertThatThrownBy(() -> local.batch("ada", true, false, deposits(1, 1)))
                .hasMessage("StoreUnavailable");
        local.jdbc().execute("ALTER TABLE event_log DROP CONSTRAINT broken");

        local.ok("ada", "/v1/offerings/o/deposit-revenue", "{'periodId':1,'amount':1000}");

        assertThat(local.balance("party:ada")).isZero();
        local.assertEqualsColdReplay();
    }

    @Test
    void eachEventIsStoredWithTheHashOfTheChainUpToIt() throws Exception {
        local.batch("ada", false, false, deposits(1, 3));

        byte[] hash = new byte[32];
        for (Map<String, Object> event :
                local.jdbc().queryForList("SELECT line, hash FROM event_log ORDER BY position")) {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update(hash);
            hash = sha.digest((byte[]) event.get("line"));
            assertThat((byte[]) event.get("hash")).isEqualTo(hash);
        }
        assertThat(local.jdbc().queryForObject("SELECT hash FROM log_head", String.class))
                .isEqualTo(HexFormat.of().formatHex(hash));
    }

    @Test
    void aSliceOfTheLogNeverEndsWithinAnAtomicChange() {
        long start = local.books().log().head();
        local.batch("ada", true, false, deposits(1, 300));
        local.batch("ada", false, false, deposits(301, 302));

        assertThat(local.books().log().read(start, Set.of("rev_dep"), 1).end()).isEqualTo(start + 300);
        local.restart();
        assertThat(local.books().log().read(start, Set.of("rev_dep"), 1).events())
                .hasSize(300);
        assertThat(local.books().log().read(start + 300, Set.of("rev_dep"), 1).events())
                .hasSize(1);
    }
}
