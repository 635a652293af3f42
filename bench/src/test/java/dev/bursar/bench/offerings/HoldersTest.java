package dev.bursar.bench.offerings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HoldersTest {

    @Test
    void turnsReachNewHoldersAllOverAMillion() {
        var holders = new Holders("h", 1_000_000);

        List<Integer> indexes = Stream.generate(() -> List.of(holders.nextReader(), holders.nextClaimant()))
                .limit(300)
                .flatMap(List::stream)
                .map(id -> Integer.valueOf(id.substring("h.".length())))
                .toList();

        assertThat(indexes).doesNotHaveDuplicates();
        assertThat(indexes.stream().map(index -> index / 10_000).distinct()).hasSize(100);
    }

    @Test
    void amongTenThoseWhoReadNeverClaim() {
        var holders = new Holders("h", 10);

        assertThat(Stream.generate(holders::nextReader).limit(50)).containsOnly("h.0", "h.2", "h.4", "h.6", "h.8");
        assertThat(Stream.generate(holders::nextClaimant).limit(50)).containsOnly("h.1", "h.3", "h.5", "h.7", "h.9");
    }
}
