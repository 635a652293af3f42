package dev.bursar.bank.imports;

import dev.bursar.bank.api.BankCommand.BookTable;
import dev.bursar.bank.api.BookedLines;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Problem;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.table.Line;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plans the commands that book lines, and adds up what they booked. */
final class Bookings {
    /** A line becomes two events, a key that seals it, and rows of read models. */
    static final int HEAP_BYTES_PER_LINE = 8 << 10;

    private final ImportRows rows;
    private final Plan plan;
    private final String asset;
    private final Map<Integer, BookedLines> byRow = new HashMap<>();

    Bookings(ImportRows rows, Plan plan, String asset) {
        this.rows = rows;
        this.plan = plan;
        this.asset = asset;
        plan.report(this::booked);
    }

    /** Its refusal is a problem of that row, and {@code ifRepeated} the warning if all of it was booked before. */
    void add(int row, Command command, List<StatementLine> lines, String ifRepeated) {
        for (StatementLine line : lines) {
            plan.reserveText(line.text());
            plan.reserveText(line.counterparty());
            plan.reserveText(line.counterpartyAccount());
        }
        Line place = new Line(row, List.of());
        rows.directory().wording().note(place, asset);
        plan.add(command, new Plan.Origin() {
            @Override
            public void refused(Problem problem) {
                rows.findings()
                        .problem(
                                row,
                                null,
                                null,
                                problem.code(),
                                rows.directory().wording().of(problem, place));
            }

            @Override
            public void accepted(@Nullable Object result) {
                BookedLines booked = (BookedLines) Objects.requireNonNull(result);
                byRow.put(row, booked);
                if (booked.repeat()) {
                    rows.findings().warn(ifRepeated);
                } else if (booked.entries() < lines.size() && command instanceof BookTable) {
                    rows.findings()
                            .warn("Rows that were booked before, and so skipped: %d."
                                    .formatted(lines.size() - booked.entries()));
                }
            }
        });
    }

    private Plan.Booked booked() {
        return new Plan.Booked(
                byRow.values().stream().mapToInt(BookedLines::entries).sum(),
                Map.of(asset, Amount.sum(byRow.values(), BookedLines::total)),
                byRow.values().stream().mapToInt(BookedLines::matched).sum());
    }
}
