package dev.bursar.server.http;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.core.query.QuerySide;
import dev.bursar.core.query.Question;
import dev.bursar.party.command.Credential;
import dev.bursar.server.store.Books;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;

/** Every query of the catalog. */
@Component
final class QueryEndpoint {
    private final Books books;

    QueryEndpoint(Books books) {
        this.books = books;
    }

    void query(Credential credential, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Routes.Match<QueryRoute> match = Question.match(Requests.path(request));
        try {
            Question question = Question.read(match, Requests.parameters(request));
            Reader reader = books.authenticator().reader(credential, Requests.actAs(request));
            QuerySide.Answer answer = books.queries().ask(question, reader);
            response.setContentType(Replies.MEDIA_TYPE);
            response.setHeader(Replies.POSITION, Long.toString(answer.position()));
            response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(answer.body()));
        } catch (Refusal refusal) {
            Problems.write(response, match.route().product().problem(refusal));
        }
    }
}
