package dev.bursar.core.console.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChoiceTest {
    private static final Choice EURO = new Choice("EUR", "Euro");

    @Test
    void aValueThatIsNotOnOfferStaysInTheList() {
        assertThat(Choice.selectable(null, List.of(EURO), "CHF")).containsExactly(EURO, new Choice("CHF", "CHF"));
    }

    @Test
    void aValueIsNotListedTwice() {
        assertThat(Choice.selectable(null, List.of(EURO), "EUR")).containsExactly(EURO);
        assertThat(Choice.selectable("None", List.of(EURO), "")).containsExactly(new Choice("", "None"), EURO);
    }
}
