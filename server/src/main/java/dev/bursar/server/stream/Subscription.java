package dev.bursar.server.stream;

import dev.bursar.core.api.Limits;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.feed.query.EventQueries.FollowEvents;
import dev.bursar.feed.query.EventQueries.Followed;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which events a party wants, and the means to fetch the next of them under its present rights. */
public record Subscription(
        Books books,
        Credential credential,
        @Nullable PartyId actAs,
        @Nullable List<String> types,
        @Nullable String source) {
    /** Refuses bad filters and a caller without the right, while that can still be an ordinary reply. */
    void requireValid() {
        books.queries()
                .ask(
                        QueryRequest.of(new FollowEvents(Limits.MAX_COUNT, types, source)),
                        books.authenticator().reader(credential, actAs));
    }

    Followed after(long position) {
        Reader reader = books.authenticator().knownReader(credential, actAs);
        Followed next = (Followed) books.queries()
                .ask(QueryRequest.of(new FollowEvents(position, types, source)), reader)
                .body();
        // Among those events may be the one that took the key or a role away.
        boolean unchanged =
                books.authenticator().knownReader(credential, actAs).powers().equals(reader.powers());
        return unchanged ? next : new Followed(List.of(), position, true);
    }
}
