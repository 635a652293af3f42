package dev.bursar.bank.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bank.api.BankStatement;
import dev.bursar.core.api.Amount;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StatementSequenceTest {
    @Test
    void shuffledStatementsChainAgainThoughBalancesRecur() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            List<NumberedStatement> statements = new ArrayList<>();
            Amount balance = Amount.ZERO;
            for (int number = 0; number < 12; number++) {
                Amount closing = Amount.of(random.nextInt(4));
                statements.add(new NumberedStatement(
                        number,
                        new BankStatement(
                                LocalDate.of(2030, 1, 1 + number / 5), balance, closing, List.of(), List.of())));
                balance = closing;
            }
            Collections.shuffle(statements, random);

            List<NumberedStatement> ordered = StatementSequence.of(statements, Amount.ZERO);

            assertThat(ordered).containsExactlyInAnyOrderElementsOf(statements);
            assertThat(ordered.stream()
                            .map(numbered -> numbered.statement().closingDate())
                            .toList())
                    .isSorted();
            balance = Amount.ZERO;
            for (NumberedStatement numbered : ordered) {
                assertThat(numbered.statement().opening()).isEqualTo(balance);
                balance = numbered.statement().closing();
            }
        }
    }
}
