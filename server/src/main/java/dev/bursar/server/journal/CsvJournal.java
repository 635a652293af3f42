package dev.bursar.server.journal;

import static dev.bursar.server.present.CsvText.neutralised;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.accounting.api.ChartAccount;
import dev.bursar.server.journal.JournalEntry.Line;
import java.io.IOException;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The journal as a table, with a row for each line. */
record CsvJournal(List<String> header, BiFunction<JournalEntry, Line, List<String>> row) {
    // With the month in words, Xero cannot take it for the day.
    private static final DateTimeFormatter XERO_DATE = DateTimeFormatter.ofPattern("dd MMM uuuu", Locale.US);
    private static final DateTimeFormatter QUICKBOOKS_DATE = DateTimeFormatter.ofPattern("MM/dd/uuuu", Locale.US);

    static CsvJournal plain(Map<String, ChartAccount> chart) {
        return new CsvJournal(
                List.of("date", "position", "type", "account", "code", "asset", "debit", "credit", "reference"),
                (entry, line) -> {
                    ChartAccount charted = chart.get(line.account().kind());
                    return List.of(
                            entry.date().toString(),
                            Objects.toString(entry.position(), ""),
                            requireNonNullElse(entry.type(), ""),
                            line.account().value(),
                            charted == null ? "" : neutralised(charted.code()),
                            line.asset().value(),
                            line.debitOrBlank(),
                            line.creditOrBlank(),
                            neutralised(requireNonNullElse(entry.reference(), "")));
                });
    }

    /** Rows with the same narration and date make one journal. */
    static CsvJournal xero(Map<String, ChartAccount> chart, String taxRate) {
        return new CsvJournal(
                List.of(
                        "*Narration",
                        "*Date",
                        "Description",
                        "*AccountCode",
                        "*TaxRate",
                        "*Amount",
                        "TrackingName1",
                        "TrackingOption1",
                        "TrackingName2",
                        "TrackingOption2"),
                (entry, line) -> {
                    ChartAccount charted =
                            requireNonNull(chart.get(line.account().kind()));
                    return List.of(
                            narration(entry, line),
                            XERO_DATE.format(entry.date()),
                            neutralised(charted.name()),
                            neutralised(charted.code()),
                            neutralised(taxRate),
                            line.debit().toPlainString(),
                            "",
                            "",
                            "",
                            "");
                });
    }

    /** Rows with the same number make one journal. */
    static CsvJournal quickBooks(Map<String, ChartAccount> chart) {
        return new CsvJournal(
                List.of("Journal No.", "Journal Date", "Account Name", "Description", "Debits", "Credits"),
                (entry, line) -> List.of(
                        DateTimeFormatter.BASIC_ISO_DATE.format(entry.date())
                                + '-'
                                + line.asset().value(),
                        QUICKBOOKS_DATE.format(entry.date()),
                        neutralised(
                                requireNonNull(chart.get(line.account().kind())).name()),
                        narration(entry, line),
                        line.debitOrBlank(),
                        line.creditOrBlank()));
    }

    void write(JournalSource source, Writer out) throws IOException {
        // A row is put together apart, since the printer appends, and so locks the writer, for every cell and comma.
        StringBuilder rows = new StringBuilder();
        CSVPrinter printer = new CSVPrinter(rows, CSVFormat.RFC4180);
        printer.printRecord(header);
        out.append(rows);
        source.entries(entry -> {
            rows.setLength(0);
            for (Line line : entry.lines()) {
                for (String cell : row.apply(entry, line)) {
                    printer.print(cell);
                }
                printer.println();
            }
            out.append(rows);
        });
    }

    private static String narration(JournalEntry entry, Line line) {
        return "Bursar " + line.asset().value() + ' ' + entry.date();
    }
}
