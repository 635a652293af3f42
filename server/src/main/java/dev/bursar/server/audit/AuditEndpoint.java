package dev.bursar.server.audit;

import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.query.Question;
import dev.bursar.core.query.Readers;
import dev.bursar.party.command.Credential;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Replies;
import dev.bursar.server.http.Requests;
import dev.bursar.server.store.Books;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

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
        Map<String, String> given = new HashMap<>(Requests.parameters(request));
        // Every query takes it, though these read the log and so are never behind.
        String consistency = given.remove("consistency");
        if (consistency != null) {
            Binder.bind(Question.Options.class, Map.of("consistency", consistency));
        }
        P asked = Binder.bind(parameters, given);
        Readers.AUDITORS.admit(books.authenticator().reader(credential, Requests.actAs(request)));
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
