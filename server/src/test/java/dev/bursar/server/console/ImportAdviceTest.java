package dev.bursar.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImportAdviceTest {
    private final ImportAdvice advice = new ImportAdvice(
            Map.of("decimal", "Decimal mark", "ignore", "Columns to pass over", "map.dueDate", "Header for due date"),
            List.of("dueDate"));

    @Test
    void namesTheInputOfAnOption() {
        assertThat(advice.inWords("Send decimal=point or decimal=comma.")).isEqualTo("Use “Decimal mark”.");
        assertThat(advice.inWords("Name one with map.dueDate=, or rename it."))
                .isEqualTo("Name one with “Header for due date”, or rename it.");
    }

    @Test
    void keepsTheHeaderToPassOver() {
        assertThat(advice.inWords("Change it, or send ignore=Order Status to book rows."))
                .isEqualTo("Change it, or use Order Status in “Columns to pass over” to book rows.");
    }

    @Test
    void wordsAColumnsName() {
        assertThat(advice.inWords("dueDate is empty.")).isEqualTo("Due date is empty.");
    }

    @Test
    void leavesOtherTextAlone() {
        assertThat(advice.inWords("euro has no x=y.")).isEqualTo("euro has no x=y.");
    }
}
