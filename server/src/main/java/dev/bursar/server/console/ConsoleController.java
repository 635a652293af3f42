package dev.bursar.server.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Readers;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Routes;
import dev.bursar.party.command.Credential;
import dev.bursar.server.audit.VerifyEndpoint;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.CommandEndpoint;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.QueryEndpoint;
import dev.bursar.server.http.RateLimit;
import dev.bursar.server.http.Requests;
import dev.bursar.server.imports.ImportEndpoint;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.imports.Imports;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.MoneyFields;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

/** The console's addresses are the API's, below {@code /console}. A command's form is below {@code /console/do}. */
@Controller
final class ConsoleController {
    static final String DONE = "_done";

    private static final String XML = "/xml";

    private interface Responder {
        void respond(Visit visit) throws IOException;
    }

    private final Books books;
    private final Sessions sessions;
    private final Templates templates;
    private final RateLimit rateLimit;
    private final CommandEndpoint commands;
    private final QueryEndpoint queries;
    private final VerifyEndpoint verification;
    private final Imports imports;
    private final List<ImportKind> importKinds;
    private final Routes<Endpoint> xmlFiles;
    private final PageHints hints;
    private final MoneyFields money;

    ConsoleController(
            Books books,
            Sessions sessions,
            Templates templates,
            RateLimit rateLimit,
            CommandEndpoint commands,
            QueryEndpoint queries,
            VerifyEndpoint verification,
            Imports imports,
            List<ImportEndpoint> importRoutes,
            List<Endpoint> endpoints,
            PageHints hints,
            MoneyFields money) {

        this.books = books;
        this.sessions = sessions;
        this.templates = templates;
        this.rateLimit = rateLimit;
        this.commands = commands;
        this.queries = queries;
        this.verification = verification;
        this.imports = imports;
        this.importKinds = importRoutes.stream().map(ImportEndpoint::kind).toList();
        this.xmlFiles = new Routes<>(
                endpoints.stream()
                        .filter(endpoint -> endpoint.spec().path().endsWith(XML))
                        .toList(),
                endpoint -> endpoint.spec().path());
        this.hints = hints;
        this.money = money;
    }

    @GetMapping({"/", Link.ROOT + "/**"})
    void get(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visit(request, response, visit -> {
            Map<String, String> parameters = visit.parameters();
            Routes.Match<Endpoint> file = xmlFiles.match("/v1" + visit.path());
            if (file != null) {
                visit.credential().scopes().requireQuery(file.route().spec().path());
                file.route().serve(visit.credential(), request, response);
            } else if (parameters.containsKey(QueryEndpoint.FORMAT)) {
                queries.query(visit.credential(), "/v1" + visit.path(), parameters, null, response);
            } else if (visit.path().equals("/events/live")) {
                templates.blocks(new Screen("").add(new Timeline(visit).live()), request, response);
            } else if (visit.path().equals("/accounts")) {
                seeOther(new AuditPages(visit).addressOfStatement(), response);
            } else {
                Screen screen = new Pages(visit, importKinds).screen();
                if (xmlFiles.match("/v1" + visit.path() + XML) != null) {
                    screen.link("Download the file", visit.path() + XML);
                }
                show(screen, visit, request, response);
            }
        });
    }

    @PostMapping(Link.ROOT + CommandPage.PATH + "/**")
    void post(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visit(request, response, visit -> {
            if (visit.path().equals(CommandPage.PATH + AuditPages.VERIFY)) {
                visit.credential().scopes().requireQuery("/audit/verify");
                visit.queries().reader().requireAmong(Readers.AUDITORS);
                show(new AuditPages(visit).verdict(verification.verify()), visit, request, response);
                return;
            }
            CommandPage.Next next = CommandPage.of(visit).send(commands);
            if (next.screen() == null) {
                seeOther(next.address(), response);
            } else {
                response.setStatus(next.status());
                show(next.screen(), visit, request, response);
            }
        });
    }

    @PostMapping(Link.ROOT + ImportPage.PATH + "/*")
    void upload(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visit(
                request,
                response,
                visit -> templates.blocks(
                        ImportPage.of(visit, importKinds).run(imports, request, response), request, response));
    }

    private void show(Screen screen, Visit visit, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String done = visit.parameters().get(DONE);
        if (done != null) {
            screen.notice(done.equals("nothing") ? "Done. It put nothing new on record." : "Done, and on record.");
        }
        templates.page(screen, Navigation.of(visit, importKinds), request, response);
    }

    private void visit(HttpServletRequest request, HttpServletResponse response, Responder responder)
            throws IOException {
        Visit visit = null;
        try {
            Credential credential = sessions.of(request);
            rateLimit.admit(credential.party(), response);
            String below = Requests.path(request).replaceFirst('^' + Link.ROOT, "");
            visit = new Visit(
                    books,
                    hints,
                    credential,
                    new CallerQueries(books, money, credential, null),
                    below.isEmpty() ? "/" : below,
                    parametersOf(request));
            responder.respond(visit);
        } catch (UncheckedIOException clientLeft) {
            throw requireNonNull(clientLeft.getCause());
        } catch (RuntimeException failure) {
            Refusal refusal = Problems.refusalFor(failure);
            if (refusal.code().status() == 401) {
                seeOther(SignIn.ADDRESS, response);
            } else {
                templates.refuse(
                        refusal,
                        visit == null || refusal.code().status() >= 500 ? null : Navigation.of(visit, importKinds),
                        request,
                        response);
            }
        }
    }

    private static Map<String, String> parametersOf(HttpServletRequest request) {
        return request.getParameterMap().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue()[0].replace("\r\n", "\n")));
    }

    static void seeOther(String address, HttpServletResponse response) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", address);
    }
}
