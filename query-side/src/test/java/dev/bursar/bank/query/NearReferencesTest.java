package dev.bursar.bank.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.ledger.api.PaymentReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NearReferencesTest {
    private static final long HEAD = 1_000_000_000;

    @Test
    void everySingleSlipLeadsToTheSamePositionAndNoOther() {
        new Random(7).longs(20, 1, HEAD).forEach(position -> {
            String right = PaymentReference.of(position);
            List<String> slips = new ArrayList<>(List.of(right.replace('0', 'O').replace('1', 'I')));
            for (int at = 0; at < right.length(); at++) {
                String before = right.substring(0, at);
                slips.add(before + 'U' + right.substring(at + 1));
                slips.add(before + right.substring(at + 1));
                slips.add(before + '7' + right.substring(at));
                if (at + 1 < right.length()) {
                    slips.add(before + right.charAt(at + 1) + right.charAt(at) + right.substring(at + 2));
                }
            }
            for (String slip : slips) {
                assertThat(NearReferences.positionsIn(slip, HEAD)).as(slip).containsExactly(position);
                assertThat(NearReferences.positionsIn("Rent " + slip.toLowerCase(Locale.ROOT) + " May", HEAD))
                        .as(slip)
                        .containsExactly(position);
            }
        });
    }

    @Test
    void otherTextMeansNothing() {
        assertThat(NearReferences.positionsIn("", HEAD)).isEmpty();
        assertThat(NearReferences.positionsIn("RF18 5390 0754 7034, customer 000000000000", HEAD))
                .isEmpty();
    }
}
