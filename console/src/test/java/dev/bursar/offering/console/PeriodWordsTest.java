package dev.bursar.offering.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PeriodWordsTest {
    @Test
    void showsMonthsQuartersAndOtherNumbers() {
        assertThat(List.of(203003L, 20304L, 7L, 203013L, 20305L))
                .map(PeriodWords::of)
                .containsExactly("Mar 2030", "Q4 2030", "Period 7", "Period 203013", "Period 20305");
    }

    @Test
    void readsWhatItShows() {
        for (long id : List.of(203009L, 20301L, 0L, 12L)) {
            assertThat(PeriodWords.read(PeriodWords.of(id))).contains(id);
        }
    }

    @Test
    void readsOtherWaysToWriteAMonth() {
        for (String typed : List.of("march 2030", "2030-03", "3/2030", "203003")) {
            assertThat(PeriodWords.read(typed)).contains(203003L);
        }
    }

    @Test
    void readsNothingElse() {
        for (String typed : List.of("", "March", "2030-13", "Q5 2030", "Mar 0001", "-1", "9".repeat(19))) {
            assertThat(PeriodWords.read(typed)).isEmpty();
        }
    }

    @Test
    void goesOnIntoTheNextYear() {
        assertThat(List.of(203012L, 20304L, 20301L, 12L))
                .map(PeriodWords::after)
                .containsExactly(203101L, 20311L, 20302L, 13L);
    }
}
