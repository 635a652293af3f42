package dev.bursar.server.console;

import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.server.imports.Imported;
import dev.bursar.server.imports.Imports;
import dev.bursar.server.imports.table.ImportRejection;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

/** A file is checked by a dry run, and then imported. It stays in the browser between the two, so any node will do. */
@Controller
final class ImportController {
    private final Visits visits;
    private final Templates templates;
    private final ImportPages pages;
    private final Imports imports;

    ImportController(Visits visits, Templates templates, ImportPages pages, Imports imports) {
        this.visits = visits;
        this.templates = templates;
        this.pages = pages;
        this.imports = imports;
    }

    @PostMapping(Address.ROOT + ImportPages.PATH + "/*")
    void upload(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visits.answer(request, response, visit -> {
            ImportOutcome outcome =
                    new ImportOutcome(visit, pages.named(visit.path().substring(ImportPages.PATH.length() + 1)));
            Screen cards;
            try {
                cards = run(outcome, request, response);
            } catch (ImportRejection rejection) {
                response.setStatus(rejection.problem().status());
                cards = outcome.rejected(rejection.problems());
            } catch (Refusal refusal) {
                if (refusal.code().status() == 401) {
                    throw refusal;
                }
                response.setStatus(refusal.code().status());
                cards = outcome.refused(refusal);
            }
            templates.cards(cards, visit, request, response);
        });
    }

    private Screen run(ImportOutcome outcome, HttpServletRequest request, HttpServletResponse response) {
        Visit visit = outcome.visit();
        Map<String, String> options = new HashMap<>(visit.parameters());
        boolean checking = options.remove(Form.PREVIEW) != null;
        String once = options.remove(Form.ONCE);
        String sender = options.remove(Form.SENDER);
        require(
                sender == null || sender.equals(visit.party().value()),
                CommonError.Unauthorized,
                "This form was opened for someone else. Open it again.");
        require(checking || once != null, CommonError.MalformedRequest, "This form lacks its key. Open it again.");
        // A ticked box is sent together with the value that stands in for it when it is not.
        options.replaceAll((name, value) -> value.equals("true,false") ? "true" : value);
        options.putAll(Map.of("dryRun", Boolean.toString(checking), "preview", Boolean.toString(checking)));
        Imported file = imports.run(
                visit.request().credential(),
                visit.request().customer(),
                outcome.kind(),
                options,
                checking ? null : once,
                request,
                response);
        visit.forget();
        return checking ? outcome.checked(file) : outcome.stored(file, response.containsHeader("Idempotent-Replayed"));
    }
}
