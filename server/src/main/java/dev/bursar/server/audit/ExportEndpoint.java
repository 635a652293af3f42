package dev.bursar.server.audit;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Default;
import dev.bursar.server.books.Books;
import dev.bursar.server.store.SqlStore;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

@Component
final class ExportEndpoint extends AuditEndpoint<ExportEndpoint.ExportLog> {
    private static final String MEDIA_TYPE = "application/x-ndjson";
    private static final int MOST_AT_ONCE = 16;

    public record ExportLog(
            @Default("0") long after, @Nullable Long until) {}

    private final StoredEvents events;
    private final Semaphore places = new Semaphore(MOST_AT_ONCE);

    ExportEndpoint(Books books, SqlStore store) {
        super(books, ExportLog.class);
        events = new StoredEvents(store.dataSource());
    }

    @Override
    Spec route() {
        return Spec.stream(
                "/audit/export",
                ExportLog.class,
                "The lines of the log, as they are hashed. For auditors.",
                MEDIA_TYPE);
    }

    @Override
    void answer(ExportLog asked, long head, HttpServletResponse response) throws IOException {
        long until = requireNonNullElse(asked.until(), head);
        require(asked.after() >= 0, InvalidValue, "after must be 0 or more, but is %d.", asked.after());
        require(until >= 0, InvalidValue, "until must be 0 or more, but is %d.", until);
        require(
                places.tryAcquire(),
                Overloaded,
                "This node is sending %d exports already. Try again shortly.",
                MOST_AT_ONCE);
        try {
            response.setContentType(MEDIA_TYPE);
            OutputStream out = response.getOutputStream();
            events.forEach(asked.after(), Math.min(until, head), event -> write(event.line(), out));
        } catch (DataAccessException e) {
            if (response.isCommitted()) {
                // This breaks the connection. A reply that just ended would pass for a whole export.
                throw new IOException("The store failed during an export", e);
            }
            throw e;
        } finally {
            places.release();
        }
    }

    private static void write(byte[] line, OutputStream out) {
        try {
            out.write(line);
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
