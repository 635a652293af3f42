package dev.bursar.server.imports.table;

import static dev.bursar.core.api.CommonError.ImportRejected;

import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import java.util.List;

/** A file with faults. Nothing of it was stored. */
public final class ImportRejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<ImportProblem> problems;

    ImportRejection(List<ImportProblem> problems) {
        super(ImportRejected.name(), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public List<ImportProblem> problems() {
        return problems;
    }

    public Problem problem() {
        ImportProblem first = problems.get(0);
        return Problem.of(new Refusal(
                ImportRejected,
                "Nothing was stored. The file's first problem is in row %d: %s",
                first.row(),
                first.detail()));
    }
}
