package dev.bursar.server.http;

import dev.bursar.core.api.Default;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.present.QueryAccess;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.core.query.QuerySide;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.present.CsvExport;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every query of the catalog. */
@Component
public final class QueryEndpoint {
    public static final String FORMAT = "format";

    /** What a list takes besides its paging. As CSV, it comes with all its pages. */
    public record ListFormat(@Default("json") Format format) {}

    public enum Format {
        json,
        csv
    }

    private final Books books;
    private final QueryAccess access;

    QueryEndpoint(Books books, QueryAccess access) {
        this.access = access;
        this.books = books;
    }

    public void query(
            Credential credential,
            String path,
            Map<String, String> parameters,
            @Nullable PartyId actAs,
            HttpServletResponse response)
            throws IOException {
        Routes.Match<QueryRoute> match = books.queries().routes().match(path);
        try {
            Parameters given = new Parameters(parameters);
            if (match.route().itemType() instanceof Class<?> item
                    && given.take(ListFormat.class).format() == Format.csv) {
                new CsvExport(access.forExport(credential, actAs), path.substring("/v1".length()), given.left())
                        .write(item, response);
                return;
            }
            QueryRequest asked = QueryRequest.read(match, given);
            credential.scopes().requireQuery(match.route().get().path());
            QuerySide.Answer answer =
                    books.queries().ask(asked, books.authenticator().reader(credential, actAs));
            response.setContentType(Replies.MEDIA_TYPE);
            response.setHeader(Replies.POSITION, Long.toString(answer.position()));
            response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(answer.body()));
        } catch (Refusal refusal) {
            if (response.isCommitted()) {
                // Part of a file has gone out. Breaking the connection is the only way left to say that it is not all.
                throw new IOException("An export was cut short: " + refusal.detail(), refusal);
            }
            Problems.write(response, match.route().product().problem(refusal));
        }
    }
}
