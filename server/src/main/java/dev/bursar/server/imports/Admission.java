package dev.bursar.server.imports;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Samples;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import tools.jackson.databind.JsonNode;

/** Asks whether a caller could send an import's commands at all. The writer takes no part. */
public record Admission(Books books, Credential credential, Caller caller) {

    /** The target exists, the caller has the right, and no halt stands in the way. */
    public void requireRight(Class<? extends Command> command, Target target) {
        books.commands().objectionTo(caller, command, target).ifPresent(refusal -> {
            throw refusal;
        });
    }

    /** Neither its rights nor its own rules turn this caller away whatever the values. */
    public void requireOpen(String path) {
        JsonNode sample = Samples.body(
                books.catalog().commands().match(path), caller.party().value());
        Problem problem = Imports.done(books.commands()
                        .rehearse(Request.of(
                                credential, Step.read(books.catalog(), path, () -> sample, caller, null), true)))
                .outcomes()
                .get(0)
                .problem();
        if (problem != null
                && (problem.category() == ErrorCategory.FORBIDDEN || problem.category() == ErrorCategory.WRONG_STATE)) {
            throw RefusalWording.ofWhole(problem);
        }
    }

    /** Whether the caller only asked for a check. */
    public static boolean isDryRun(ImportRows rows) {
        return rows.reading().dryRun();
    }
}
