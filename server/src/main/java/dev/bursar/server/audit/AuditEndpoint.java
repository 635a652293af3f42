package dev.bursar.server.audit;

import dev.bursar.core.api.Readers;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Replies;
import dev.bursar.server.http.Requests;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A route for auditors, with parameters of the type {@code P}. */
abstract class AuditEndpoint<P extends Record> implements Endpoint {
    private final Books books;
    private final Class<P> parameters;

    AuditEndpoint(Books books, Class<P> parameters) {
        this.books = books;
        this.parameters = parameters;
    }

    @Override
    public final Spec spec() {
        // Every query takes a consistency, though these read the log and so are never behind.
        return route().withOptions(QueryRequest.Options.class);
    }

    @Override
    public final void serve(Credential credential, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Parameters given = new Parameters(Requests.parameters(request));
        given.take(QueryRequest.Options.class);
        P asked = given.takeLast(parameters, null);
        books.authenticator().reader(credential, Requests.actAs(request)).requireAmong(Readers.AUDITORS);
        long head = books.log().freshHead();
        response.setHeader(Replies.POSITION, Long.toString(head));
        answer(asked, head, response);
    }

    abstract Spec route();

    abstract void answer(P asked, long head, HttpServletResponse response) throws IOException;

    static void writeJson(Object answer, HttpServletResponse response) throws IOException {
        response.setContentType(Replies.MEDIA_TYPE);
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(answer));
    }
}
