package dev.bursar.bench.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bench.report.ThroughputReport;
import dev.bursar.bench.rig.Store;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ThroughputReportTest {

    @Test
    void ratesCountTheCatchUpAndStandBesideTheirReferences() {
        var report = new ThroughputReport();
        report.baseline(2_000);
        report.add(Store.H2, "Single", tenSecondsOf(30_000));
        report.add(Store.POSTGRESQL, "Single", tenSecondsOf(50_000));

        assertThat(report.markdown()).isEqualTo("""
                | Load                 | Store      | Per second | To pgbench | To PostgreSQL | p50    | p99    | Catch-up   | Overloaded |
                | -------------------- | ---------- | ---------- | ---------- | ------------- | ------ | ------ | ---------- | ---------- |
                | pgbench debit-credit | PostgreSQL | 2,000      |            |               |        |        |            |            |
                | Single               | H2         | 3,000      | 1.50x      | 0.60x         | 4.0 ms | 4.0 ms | 2,000.0 ms | 1          |
                | Single               | PostgreSQL | 5,000      | 2.50x      |               | 4.0 ms | 4.0 ms | 2,000.0 ms | 1          |
                """);
    }

    private static Throughput tenSecondsOf(int commands) {
        var tally = new Tally();
        tally.acknowledged(commands, 4_000_000);
        tally.overloaded();
        return new Throughput(tally, Duration.ofSeconds(8), Duration.ofSeconds(2));
    }
}
