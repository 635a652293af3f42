package dev.bursar.server.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.RefusalWords;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Callout;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Figures;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.imports.Imported;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportProblem;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The cards that say what a file holds, what is wrong with it, or what of it was stored. */
record ImportOutcome(Visit visit, ImportKind kind) {
    private static final Set<String> MONEY =
            Set.of("amount", "balance", "paid", "credited", "credit", "debit", "refunded");

    Screen checked(Imported file) {
        List<Map<String, String>> rows = requireNonNullElse(file.preview(), List.of());
        return new Screen("")
                .add(summary(
                        "Checked, and not yet stored",
                        file,
                        file.rows() == 0
                                ? new Callout(Tone.WARNING, "The file has nothing new to store.")
                                : new Callout(Tone.GOING, "The file has no problems. You can import it now.")))
                .add(new Card("Rows as read", table(rows, file))
                        .about(rows.size() < file.rows() - file.skipped() ? "The first " + rows.size() + '.' : ""))
                .add(new Card(
                                "Columns as read",
                                DataTable.of(List.copyOf(file.columns().entrySet()))
                                        .column("Your header", column -> Shown.text(column.getValue()))
                                        .column("Read as", column -> Shown.text(ImportInputs.labelOf(column.getKey()))))
                        .folded());
    }

    Screen stored(Imported file, boolean earlier) {
        int rows = file.rows() - file.skipped();
        List<Shown> sums = sums(file);
        String rest = (sums.isEmpty() ? "" : ", for " + Words.listed(sums) + " in all")
                + '.'
                + (file.matched() == null
                        ? ""
                        : " %d matched, and %d did not.".formatted(file.matched(), file.unmatched()));
        Callout notice = earlier
                ? new Callout(
                        Tone.GOING,
                        "This file had been imported already, so nothing more happened. It stored "
                                + Words.count(rows, "row") + rest)
                : rows == 0
                        ? new Callout(Tone.WARNING, "The file had nothing new, so nothing was stored.")
                        : new Callout(Tone.GOOD, kind.guide().did(rows) + rest);
        return new Screen("")
                .add(summary("Imported", file, notice)
                        .offer(kind.guide().onward(visit))
                        .footer(Action.link("Import another file", visit.path())));
    }

    Screen rejected(List<ImportProblem> problems) {
        UnaryOperator<String> words = words();
        return new Screen("")
                .add(new Card(
                                "Problems",
                                new Callout(
                                        Tone.BAD,
                                        "Nothing was stored. The file has "
                                                + (problems.size() < ImportFindings.MOST ? "" : "at least ")
                                                + Words.count(problems.size(), "problem") + '.'),
                                DataTable.of(problems)
                                        .column("Where", problem -> {
                                            String column = problem.column();
                                            return Shown.label("Row " + problem.row())
                                                    .withNote(column == null ? null : ImportInputs.labelOf(column));
                                        })
                                        .column("It says", problem -> Shown.text(problem.value()))
                                        .column("Problem", problem -> Shown.text(words.apply(problem.detail()))))
                        .about("Mend the file and choose it again. The options named here are in the form above."));
    }

    Screen refused(Refusal refusal) {
        String field = refusal.field();
        return new Screen("")
                .add(new Card(
                        "",
                        new Callout(
                                Tone.BAD,
                                new RefusalWords(visit, kind.command(), Optional.empty())
                                        .of(
                                                refusal,
                                                field == null
                                                        ? null
                                                        : new ImportInputs(visit, kind)
                                                                .labels()
                                                                .get(field)))));
    }

    private Card summary(String heading, Imported file, Callout notice) {
        Figures figures = new Figures()
                .add(
                        "Rows",
                        Shown.count(file.rows() - file.skipped())
                                .withNote(file.skipped() == 0 ? null : "and " + file.skipped() + " left out"));
        sums(file).forEach(sum -> figures.add("Sum", sum));
        Integer matched = file.matched();
        if (matched != null) {
            figures.add("Matched", Shown.count(matched)).add("Not matched", Shown.count(file.rows() - matched));
        }
        Card card = new Card(heading, notice, figures);
        file.warnings().stream().map(words()).forEach(card::text);
        return card;
    }

    private List<Shown> sums(Imported file) {
        return file.totals().entrySet().stream()
                .map(sum -> visit.show().money(sum.getValue(), new AssetId(sum.getKey())))
                .toList();
    }

    private UnaryOperator<String> words() {
        ImportAdvice advice = new ImportAdvice(new ImportInputs(visit, kind).labels(), kind.columns());
        return text -> advice.inWords(kind.guide().reworded(visit, text));
    }

    private DataTable<Map<String, String>> table(List<Map<String, String>> rows, Imported file) {
        DataTable<Map<String, String>> table = DataTable.of(rows);
        List<String> columns = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .filter(column -> !column.equals("asset"))
                .sorted(Comparator.comparing(column -> kind.columns().contains(column)
                        ? kind.columns().indexOf(column)
                        : kind.columns().size()))
                .toList();
        for (String column : columns) {
            Function<Map<String, String>, Shown> cell = row -> cell(column, row, file);
            if (column.equals("amount") || column.startsWith("share")) {
                table.amount(ImportInputs.labelOf(column), cell);
            } else {
                table.column(ImportInputs.labelOf(column), cell);
            }
        }
        return table;
    }

    private Shown cell(String column, Map<String, String> row, Imported file) {
        String value = row.get(column);
        if (value == null) {
            return Shown.NONE;
        }
        if (MONEY.contains(column) && value.matches("-?\\d+")) {
            String asset = file.totals().size() == 1
                    ? row.getOrDefault(
                            "asset", file.totals().keySet().iterator().next())
                    : row.get("asset");
            return asset == null ? Shown.NONE : visit.show().money(new BigInteger(value), new AssetId(asset));
        }
        return kind.guide().cell(visit, column, value).orElseGet(() -> switch (column) {
            case "party", "holder" ->
                Id.isWellFormed(value)
                        ? Shown.text(visit.show().name(new PartyId(value)).text())
                        : Shown.text(value);
            case "dueDate" -> visit.show().date(LocalDate.ofInstant(Instant.parse(value), ZoneOffset.UTC));
            case "date" -> visit.show().date(LocalDate.parse(value));
            case "tags" -> Shown.text(value.replaceAll("^\\[|]$", ""));
            case "rejected" -> Shown.flag(Boolean.parseBoolean(value));
            default -> Shown.text(value);
        });
    }
}
