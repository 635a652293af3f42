package dev.bursar.server.proof;

import static dev.bursar.core.api.CommonError.StoreUnavailable;
import static dev.bursar.core.api.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.log.Mark;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Replies;
import dev.bursar.server.http.Requests;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A route that answers as of one head of the log, with JSON or with text. */
record ProofEndpoint<P extends Record>(Books books, Spec route, Class<P> parameters, Answering<P> answering)
        implements Endpoint {
    static final String TEXT = "text/plain";

    interface Answering<A> {
        Object answer(A asked, Reader reader, long size);
    }

    @Override
    public Spec spec() {
        // Every query takes a consistency, though a proof always waits for the tree.
        return route.withOptions(QueryRequest.Options.class);
    }

    @Override
    public void serve(Credential credential, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Parameters given = new Parameters(Requests.parameters(request));
        given.take(QueryRequest.Options.class);
        P asked = given.takeLast(parameters, null);
        // This also brings the node up to all that any node has acknowledged.
        Reader reader = books.authenticator().reader(credential, Requests.actAs(request));
        Mark head = books.log().mark();
        Object answer = answering.answer(asked, reader, head.position());
        // Otherwise its hashes may come from two histories.
        require(books.log().holds(head), StoreUnavailable, "The store has just lost events. Try again shortly.");

        response.setHeader(Replies.POSITION, Long.toString(head.position()));
        if (answer instanceof String text) {
            response.setContentType(TEXT + ";charset=utf-8");
            response.getOutputStream().write(text.getBytes(UTF_8));
        } else {
            response.setContentType(Replies.MEDIA_TYPE);
            response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(answer));
        }
    }
}
