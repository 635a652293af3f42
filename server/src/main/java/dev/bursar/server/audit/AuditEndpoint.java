package dev.bursar.server.audit;

import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Json;
import dev.bursar.party.command.Credential;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Replies;
import dev.bursar.server.http.Requests;
import dev.bursar.server.store.Books;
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
    public final void serve(Credential credential, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        P asked = Binder.bind(parameters, Requests.parameters(request));
        books.authenticator()
                .reader(credential, Requests.actAs(request))
                .requireTakesPart(false, "what is for auditors");
        long head = books.log().freshHead();
        response.setHeader(Replies.POSITION, Long.toString(head));
        answer(asked, head, response);
    }

    abstract void answer(P asked, long head, HttpServletResponse response) throws IOException;

    static void writeJson(Object answer, HttpServletResponse response) throws IOException {
        response.setContentType(Replies.MEDIA_TYPE);
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(answer));
    }
}
