package dev.bursar.server.audit;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.server.books.Books;
import dev.bursar.server.http.Replies;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.support.Progress;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

@Component
public final class VerifyEndpoint extends AuditEndpoint<VerifyEndpoint.VerifyBooks> {
    private static final int LONGEST_WAIT_SECONDS = 5;

    public record VerifyBooks() {}

    private final SqlStore store;
    private final Verifier verifier;
    private final Semaphore turn = new Semaphore(1, true);

    VerifyEndpoint(Books books, SqlStore store, Verifier verifier) {
        super(books, VerifyBooks.class);
        this.store = store;
        this.verifier = verifier;
    }

    @Override
    Spec route() {
        return Spec.json(
                "/audit/verify",
                VerifyBooks.class,
                "Recomputes the chain, the balances and the contracts from the log. For auditors.",
                Verdict.class);
    }

    @Override
    void answer(VerifyBooks asked, long head, HttpServletResponse response) throws IOException {
        Verdict verdict = verify();
        response.setHeader(Replies.POSITION, Long.toString(verdict.position()));
        writeJson(verdict, response);
    }

    public Verdict verify() {
        require(awaitTurn(), Overloaded, "This node is verifying already. Try again when it has finished.");
        try {
            return verifier.verify(store, Progress.unseen());
        } finally {
            turn.release();
        }
    }

    private boolean awaitTurn() {
        try {
            return turn.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
