package dev.bursar.server.imports.table;

import dev.bursar.core.catalog.Binder;
import dev.bursar.server.imports.cell.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells rows of totals from rows of data, and checks them against the rows that they add up. */
final class Totals {
    /** Each costs a tally, so their number is limited. */
    private static final int MOST_SUBJECTS = 2_000;

    private final ColumnRoles roles;
    private final Headings headings;
    private final ImportFindings findings;
    private final Set<String> subjects = new HashSet<>();
    private final Map<String, Tally> bySubject = new HashMap<>();
    private final Tally all;
    private @Nullable SourceRow previous;
    private int group;
    private int inGroup;

    Totals(ColumnRoles roles, Headings headings, ImportFindings findings) {
        this.roles = roles;
        this.headings = headings;
        this.findings = findings;
        this.all = new Tally(roles);
    }

    /** The numbers of the rows that are totals, right or wrong. */
    Set<Integer> find(List<SourceRow> rows) {
        Set<Integer> totals = new HashSet<>();
        List<SourceRow> candidates = rows.stream()
                .filter(row -> !headings.has(row)
                        && (row.label() != null || roles.names(row).isEmpty()))
                .toList();
        if (candidates.isEmpty()) {
            return totals;
        }
        candidates.stream()
                .flatMap(this::subjectsOf)
                .distinct()
                .limit(MOST_SUBJECTS)
                .forEach(subjects::add);
        List<Integer> unproven = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            SourceRow row = rows.get(i);
            if (headings.has(row)) {
                endGroup();
            } else if (isTotal(row, i + 1 == rows.size() || headings.has(rows.get(i + 1)))) {
                totals.add(row.line().number());
                if (roles.hasFigures(row) && !isSum(row)) {
                    unproven.add(i);
                }
                endGroup();
            } else {
                add(row);
            }
        }
        Set<Integer> skipped = new TreeSet<>(totals);
        for (int i : unproven) {
            SourceRow row = rows.get(i);
            Tally below = new Tally(roles);
            rows.subList(i + 1, rows.size()).stream()
                    .takeWhile(next ->
                            !headings.has(next) && !totals.contains(next.line().number()))
                    .forEach(next -> below.add(next, 0));
            if (!all.isSummedBy(row, true) && !below.isSummedBy(row, true)) {
                skipped.remove(row.line().number());
                mismatch(
                        row,
                        "This total is not the sum of its group, nor of all rows, so rows may be missing. "
                                + "Export the file again in full, or delete this row if the others are right.");
            }
        }
        ReportLayout.warnSkipped(findings, List.copyOf(skipped), "a row of totals", "rows of totals");
        return totals;
    }

    private boolean isTotal(SourceRow row, boolean endsGroup) {
        TotalLabel label = row.label();
        List<String> names = roles.names(row);
        if (label == null) {
            return names.isEmpty() && isUnlabelledSum(row, endsGroup);
        }
        boolean bare = label.subject().isEmpty();
        boolean leads = label.words().equals(RowWording.of(row.first()));
        boolean namesGroup = headings.anyIsCalled(label.subject()) || bySubject.containsKey(label.subject());
        boolean isKey = roles.keys().stream()
                .anyMatch(key -> RowWording.of(roles.cell(row, key)).equals(label.words()));
        if (!names.isEmpty()) {
            // The row names somebody, so the word may be a memo's, as in "total for March".
            boolean sameNames = previous != null && roles.names(previous).containsAll(names);
            return (bare
                            && (leads
                                    || label.isOfAPart()
                                    || (isKey && !roles.table().has("apiId"))))
                    || ((bare || namesGroup) && sameNames && inGroup > 1 && isSum(row));
        }
        if (headings.nameTheParty() && !leads && !bare && row.texts() > 1) {
            return false;
        }
        if (label.certain() || (namesGroup && (row.texts() == 1 || isSum(row)))) {
            return true;
        }
        if (!isSum(row)) {
            return false;
        }

        if (!isKey || roles.keys().size() > 1 || (inGroup != 1 && row.texts() == 1 && !label.soundsLikeAFirm())) {
            return true;
        }
        findings.warn("Row %d was read as data, though %s equals the sum of the rows above it."
                .formatted(row.line().number(), Binder.quote(label.words())));
        return false;
    }

    private boolean isUnlabelledSum(SourceRow row, boolean endsGroup) {
        if (previous == null || !isSum(row)) {
            return false;
        }
        if (!headings.nameTheParty()) {
            // A receipt that lacks its party may repeat the amount above it.
            return (roles.cell(row, "reference").isEmpty() && row.texts() == 0)
                    || (inGroup != 1 && (endsGroup || row.filled() < previous.filled() - 1));
        }
        // Under a heading, rows of data name nobody either.
        if (row.texts() == 0 && row.filled() < previous.filled()) {
            return true;
        }
        if (row.texts() == 0 && inGroup != 1 && endsGroup) {
            mismatch(row, "This could be a total or a row of its own. Label it Total, or write its party in it.");
        }
        return false;
    }

    private boolean isSum(SourceRow row) {
        TotalLabel label = row.label();
        return all.isSummedBy(row, label != null && label.isOfAllRows())
                || subjectsOf(row).map(bySubject::get).anyMatch(tally -> tally != null && tally.isSummedBy(row, false));
    }

    /** What a total may be confined to: a party, a currency, a direction. */
    private Stream<String> subjectsOf(SourceRow row) {
        TotalLabel label = row.label();
        return label == null
                ? wordsOf(row)
                : Stream.concat(
                        Stream.of(label.subject()).filter(subject -> !subject.isEmpty()),
                        wordsOf(row).filter(words -> !words.equals(label.words())));
    }

    private Stream<String> wordsOf(SourceRow row) {
        Stream<Cell> cells = roles.table().places().keySet().stream()
                .filter(column -> !roles.summed().contains(column))
                .map(column -> roles.cell(row, column));
        return cells.map(RowWording::of).filter(words -> !words.isEmpty());
    }

    private void add(SourceRow row) {
        all.add(row, group);
        Stream.concat(wordsOf(row), Stream.of(RowWording.of(row.first())))
                .filter(subjects::contains)
                .distinct()
                .forEach(subject -> bySubject
                        .computeIfAbsent(subject, any -> new Tally(roles))
                        .add(row, group));
        previous = row;
        inGroup++;
    }

    private void endGroup() {
        group++;
        inGroup = 0;
    }

    private void mismatch(SourceRow row, String detail) {
        String column = roles.summed().stream()
                .filter(name -> !roles.cell(row, name).isEmpty())
                .findFirst()
                .orElseThrow();
        findings.problem(row.line().number(), column, roles.cell(row, column).text(), "TotalMismatch", detail);
    }
}
