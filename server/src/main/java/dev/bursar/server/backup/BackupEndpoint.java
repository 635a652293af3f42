package dev.bursar.server.backup;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.log.Reader;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Replies;
import dev.bursar.server.http.Requests;
import dev.bursar.server.store.SqlStore;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.springframework.stereotype.Component;

/** Streams an archive of the running store. It holds secrets, so auditors may not have it. */
@Component
final class BackupEndpoint implements Endpoint {
    private static final String MEDIA_TYPE = "application/x-ndjson";
    private static final int AT_ONCE = 2;

    record GetBackup() {}

    private final Books books;
    private final SqlStore store;
    private final Semaphore running = new Semaphore(AT_ONCE);

    BackupEndpoint(Books books, SqlStore store) {
        this.books = books;
        this.store = store;
    }

    @Override
    public Spec spec() {
        return Spec.stream(
                "/audit/backup",
                GetBackup.class,
                "For the admin: an archive of the store as of one position, which bursar restore loads. It holds secrets.",
                MEDIA_TYPE);
    }

    @Override
    public void serve(Credential credential, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Binder.bind(GetBackup.class, Requests.parameters(request));
        Reader reader = books.authenticator().reader(credential, Requests.actAs(request));
        require(
                reader.powers().contains(Who.ADMIN),
                Unauthorized,
                "%s may not take a backup: only the admin may.",
                reader.party());
        response.setContentType(MEDIA_TYPE);
        if (request.getMethod().equals("HEAD")) {
            return;
        }
        require(
                running.tryAcquire(),
                Overloaded,
                "This node is sending %d backups already. Try again when one has ended.",
                AT_ONCE);
        try (BackupSnapshot snapshot = BackupSnapshot.of(store)) {
            response.setHeader(Replies.POSITION, Long.toString(snapshot.position()));
            snapshot.writeTo(response.getOutputStream(), position -> {});
        } catch (RuntimeException e) {
            if (response.isCommitted()) {
                // This breaks the connection, so that the client cannot take a part for the whole.
                throw new IOException("A backup failed midway", e);
            }
            throw e;
        } finally {
            running.release();
        }
    }
}
