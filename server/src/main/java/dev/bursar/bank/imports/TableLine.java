package dev.bursar.bank.imports;

import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.api.Amount;
import dev.bursar.server.imports.table.Line;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** A row of a bank's table, as it was read. */
record TableLine(Line row, OffsetDateTime time, StatementLine line) {
    Amount amount() {
        return line.amount();
    }

    StatementLine withBalance(@Nullable Amount balance) {
        return new StatementLine(
                line.date(),
                line.amount(),
                line.counterparty(),
                line.counterpartyAccount(),
                line.text(),
                line.reference(),
                line.endToEndId(),
                line.batchIds(),
                line.returned(),
                line.returnReason(),
                balance);
    }
}
