package dev.bursar.server.imports.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dots mean day first, so no option and no neighbour silently turns the third of April into the fourth of March. */
class DottedDatesTest {
    private static final Cell DOTTED = Cell.of("03.04.2030");

    private final List<String> warnings = new ArrayList<>();

    @Test
    void theyOutrankTheOptionWithAWarning() {
        assertThat(column(DateOrder.MDY, "03.04.2030").read(DOTTED).toLocalDate())
                .hasToString("2030-04-03");
        assertThat(warnings).singleElement().asString().contains("dateOrder=MDY was not used");
    }

    @Test
    void theyAreAProblemAmongDatesThatAreMonthFirst() {
        for (Dates dates : List.of(
                column(DateOrder.MDY, "03.04.2030", "4/13/2030"),
                column(null, "03.04.2030", "4/13/2030", "4/14/2030"))) {
            assertThatThrownBy(() -> dates.read(DOTTED))
                    .isInstanceOfSatisfying(
                            BadCell.class, bad -> assertThat(bad.code()).isEqualTo("AmbiguousDate"));
        }
    }

    @Test
    void theOptionHoldsWhereTheDotsThemselvesBearItOut() {
        assertThat(column(DateOrder.MDY, "03.04.2030", "04.13.2030")
                        .read(DOTTED)
                        .toLocalDate())
                .hasToString("2030-03-04");
        assertThat(warnings).isEmpty();
    }

    @Test
    void theyDoNotOutrankTheOptionForDatesWithoutDots() {
        Dates dates = column(DateOrder.MDY, "03/04/2030", "05.05.2031", "03.04.2030");

        assertThat(dates.read(Cell.of("03/04/2030")).toLocalDate()).hasToString("2030-03-04");
        assertThatThrownBy(() -> dates.read(DOTTED)).hasMessageContaining("Dots mean day first");
    }

    private Dates column(DateOrder asked, String... texts) {
        return new Dates(Stream.of(texts).map(Cell::of), asked, warnings::add);
    }
}
