package dev.bursar.bench.deducts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bench.rig.Store;
import org.junit.jupiter.api.Test;

class FiguresTest {
    private final Figures figures = new Figures();

    @Test
    void aRowOfSeveralRunsHasTheMedianOfItsResultsAndOfItsRatios() {
        addRun(3_000, 1_000);
        addRun(9_000, 2_000);
        addRun(4_000, 4_000);
        assertThat(figures.markdown().lines().skip(2))
                .containsExactly("| Singles | H2    | 4,000/s | 3.00x pgbench | 3,000/s; 9,000/s; 4,000/s |");
    }

    @Test
    void theMedianOfTwoRunsIsBetweenThem() {
        addRun(3_000, 1_000);
        addRun(4_000, 1_000);
        assertThat(figures.markdown()).contains("| 3,500/s | 3.50x pgbench |");
    }

    @Test
    void aSingleRunHasNoColumnOfRuns() {
        addRun(3_000, 1_000);
        assertThat(figures.markdown().lines().skip(2)).containsExactly("| Singles | H2    | 3,000/s | 3.00x pgbench |");
    }

    private void addRun(double rate, double baseline) {
        figures.add("Singles", Store.H2, Figure.rate(rate), Figure.ratio(rate, baseline, "pgbench"));
    }
}
