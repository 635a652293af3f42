package dev.bursar.server.imports.table;

import dev.bursar.core.catalog.Binder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The problems and warnings of one import. It keeps the first of each, and counts the problems. */
public final class ImportFindings {
    public static final int MOST = 100;
    private static final int LONGEST_VALUE = 200;

    private final List<ImportProblem> problems = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int count;

    private final int most;

    public ImportFindings() {
        this(MOST);
    }

    private ImportFindings(int most) {
        this.most = most;
    }

    /** For the reading of a file, whose rows can be left out only if all their problems are known. */
    public static ImportFindings keeping(int most) {
        return new ImportFindings(most);
    }

    public void problem(int row, @Nullable String column, @Nullable String value, String code, String detail) {
        count++;
        int place = problems.size();
        while (place > 0 && problems.get(place - 1).row() > row) {
            place--;
        }
        String shown = value == null ? null : Binder.printable(value, LONGEST_VALUE);
        problems.add(place, new ImportProblem(row, column, shown, code, detail));
        if (problems.size() > most) {
            problems.remove(most);
        }
    }

    public void warn(String warning) {
        if (warnings.size() < MOST) {
            warnings.add(warning);
        }
    }

    public int count() {
        return count;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public ImportRejection rejection() {
        return new ImportRejection(List.copyOf(problems.subList(0, Math.min(MOST, problems.size()))));
    }

    public List<ImportProblem> problems() {
        return List.copyOf(problems);
    }

    /** For a fault that leaves nothing more to be read. */
    ImportRejection fatal(int row, String code, String detail) {
        problem(row, null, null, code, detail);
        return rejection();
    }
}
