package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SimulationTest {
    @Test
    void anEpisodeKeepsEveryInvariantAndReachesNearlyEveryEvent() {
        Coverage coverage = new Coverage();
        new Episode(1, 4_000).run(coverage);

        System.out.println(coverage.report());
        // A sandbox has no clock to reset, so a reset there must record nothing. WrongClockTest covers the event.
        assertThat(coverage.unseenEvents())
                .contains("clock_reset")
                .filteredOn(type -> !type.equals("clock_reset"))
                .hasSizeLessThan(CATALOG.events().byName().size() / 20);
    }

    @Test
    void theSameSeedGivesTheSameLog() {
        Episode episode = new Episode(3, 400);

        assertThat(episode.run(new Coverage())).isEqualTo(episode.run(new Coverage()));
    }
}
