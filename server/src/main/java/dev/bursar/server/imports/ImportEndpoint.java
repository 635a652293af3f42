package dev.bursar.server.imports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.api.Problem;
import dev.bursar.core.catalog.Json;
import dev.bursar.party.command.Credential;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.Replies;
import dev.bursar.server.http.Requests;
import dev.bursar.server.imports.table.ImportProblem;
import dev.bursar.server.imports.table.ImportRejection;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/** The route of one kind of import. */
public record ImportEndpoint(Imports imports, ImportKind kind) implements Endpoint {
    record ImportRefusal(@JsonUnwrapped Problem problem, List<ImportProblem> problems) {}

    @Override
    public Spec spec() {
        return new Spec(
                "POST",
                "/imports/" + kind.name(),
                kind.recipe(),
                Reading.class,
                kind.description(),
                Replies.MEDIA_TYPE,
                Imported.class,
                new FileBody(kind.mapOptions(), ImportRefusal.class));
    }

    @Override
    public void serve(Credential credential, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Object body;
        try {
            Imported imported = imports.run(
                    credential,
                    Requests.actAs(request),
                    kind,
                    Requests.parameters(request),
                    Requests.idempotencyKey(request),
                    request,
                    response);
            response.setHeader(Replies.POSITION, Long.toString(imported.position()));
            response.setContentType(Replies.MEDIA_TYPE);
            body = imported;
        } catch (ImportRejection rejection) {
            response.setStatus(rejection.problem().status());
            response.setContentType(Problems.MEDIA_TYPE);
            body = new ImportRefusal(rejection.problem(), rejection.problems());
        }
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(body));
    }
}
