package dev.bursar.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PgbenchTest {

    @Test
    void readsTheRateWithoutConnectionTime() {
        assertThat(Pgbench.parseTps("latency average = 16 ms\ntps = 1987.25 (without initial connection time)\n"))
                .isEqualTo(1987.25);
        assertThat(Pgbench.parseTps("""
                tps = 1900.5 (including connections establishing)
                tps = 1950.5 (excluding connections establishing)
                """)).isEqualTo(1950.5);
    }

    @Test
    void saysWhatToDoWhenItIsMissing(@TempDir Path empty) {
        assertThatThrownBy(() -> Pgbench.locate(empty.toString())).hasMessageContainingAll("not on PATH", "--only");
    }
}
