package dev.bursar.server.audit;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.NotFound;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Refusal;
import dev.bursar.server.books.Books;
import dev.bursar.server.store.SqlStore;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
final class HeadEndpoint extends AuditEndpoint<HeadEndpoint.GetChainHead> {
    public record GetChainHead(@Nullable Long position) {}

    public record ChainHead(long position, String hash) {}

    private final StoredEvents events;

    HeadEndpoint(Books books, SqlStore store) {
        super(books, GetChainHead.class);
        events = new StoredEvents(store.dataSource());
    }

    @Override
    Spec route() {
        return Spec.json(
                "/audit/head",
                GetChainHead.class,
                "The chain's hash at a position, by default the last. For auditors.",
                ChainHead.class);
    }

    @Override
    void answer(GetChainHead asked, long head, HttpServletResponse response) throws IOException {
        long position = requireNonNullElse(asked.position(), head);
        require(
                position >= 0 && position <= head,
                InvalidValue,
                "position must be from 0 to %d, but is %d.",
                head,
                position);
        String hash = events.hashAt(position)
                .orElseThrow(
                        () -> new Refusal(NotFound, "The log has lost position %d. See /v1/audit/verify.", position));
        writeJson(new ChainHead(position, hash), response);
    }
}
