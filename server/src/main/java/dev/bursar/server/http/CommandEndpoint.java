package dev.bursar.server.http;

import dev.bursar.core.api.Default;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;

/** Every command of the catalog, alone or in a batch. All but running it happens here, off the writer's thread. */
@Component
public final class CommandEndpoint {
    /** The parameters that every command takes. */
    public record Options(@Default("false") boolean dryRun) {}

    private final Books books;
    private final Bodies bodies;
    private final RateLimit rateLimit;
    private final CommandMetrics metrics;

    CommandEndpoint(Books books, Bodies bodies, RateLimit rateLimit, CommandMetrics metrics) {
        this.books = books;
        this.bodies = bodies;
        this.rateLimit = rateLimit;
        this.metrics = metrics;
    }

    void command(Credential credential, HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = Requests.path(request);
        boolean dryRun = request.getQueryString() != null
                && Binder.bind(Options.class, Requests.parameters(request)).dryRun();
        String key = Requests.idempotencyKey(request);
        PartyId actAs = Requests.actAs(request);
        boolean isBatch = path.equals("/v1/batch");

        Reply reply = bodies.read(request, body -> {
            StrictJson.requireUtf8(body);
            if (isBatch) {
                Batch batch = Batch.read(books.catalog(), body, credential.party(), actAs);
                rateLimit.admitCommands(credential.party(), batch.steps().size(), response);
                return submit(Request.batch(credential, batch.steps(), batch.atomic(), dryRun, key));
            }
            Step step = Step.read(
                    books.catalog(),
                    path,
                    () -> StrictJson.parse(body, 0, body.length),
                    Caller.of(credential.party(), actAs),
                    key);
            return submit(Request.of(credential, step, dryRun));
        });
        if (reply instanceof Reply.Done done) {
            Replies replies = new Replies(response, done, books.log(), Requests.prefersMinimal(request));
            if (isBatch) {
                replies.writeBatch();
            } else {
                replies.writeSingle();
            }
        } else if (reply instanceof Reply.Refused refused) {
            Problems.write(response, refused.problem());
        }
    }

    public Reply submit(Request request) {
        long start = System.nanoTime();
        try {
            if (!request.runsWhenHalted()) {
                books.projections()
                        .admitWriter(
                                request.credential().party(), request.steps().size());
            }
            Reply reply = books.commands().submit(request);
            metrics.record(request, reply, System.nanoTime() - start);
            return reply;
        } catch (Refusal unanswered) {
            metrics.record(request.steps().get(0), Problem.of(unanswered), System.nanoTime() - start);
            throw unanswered;
        }
    }
}
