package dev.bursar.server.console;

import dev.bursar.core.api.Readers;
import dev.bursar.server.audit.VerifyEndpoint;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

/** Verifying is sent as a form, since it takes a while, but it is no command of the catalog. */
@Controller
final class VerificationController {
    private final Visits visits;
    private final Templates templates;
    private final VerifyEndpoint verification;

    VerificationController(Visits visits, Templates templates, VerifyEndpoint verification) {
        this.visits = visits;
        this.templates = templates;
        this.verification = verification;
    }

    @PostMapping(VerificationPages.ADDRESS)
    void verify(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visits.answer(request, response, visit -> {
            visit.request().credential().scopes().requireQuery(VerificationPages.SCOPE);
            visit.queries().reader().requireAmong(Readers.AUDITORS);
            templates.page(VerificationPages.of(verification.verify()), visit, request, response);
        });
    }
}
