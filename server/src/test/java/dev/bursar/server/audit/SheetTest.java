package dev.bursar.server.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.server.audit.Sheet.Cell;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SheetTest {
    private static final int ACCOUNTS = 300_000;

    @Test
    void amountsSurviveBeingSpilledToDiskInAnyOrder() {
        try (Scratch scratch = new Scratch()) {
            Sheet sheet = new Sheet(scratch, "many");
            for (long step = 0; step < 2 * ACCOUNTS; step++) {
                long account = step * 7919 % ACCOUNTS;
                sheet.add(new Cell("party:" + account, "USD"), Amount.of(account));
                scratch.spill();
            }
            List<Cell> right = new ArrayList<>();
            sheet.forEachCellWith(new Sheet(scratch, "none"), cell -> {
                if (cell.account().equals("party:" + sheet.amount(cell).longValueExact() / 2)) {
                    right.add(cell);
                }
            });
            assertThat(right.size()).isEqualTo(ACCOUNTS);
        }
    }
}
