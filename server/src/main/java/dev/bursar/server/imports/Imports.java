package dev.bursar.server.imports;

import static dev.bursar.core.api.CommonError.ImportRejected;
import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.writer.IdempotencyKey;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Sha256;
import dev.bursar.ledger.command.BookedReceipts;
import dev.bursar.party.api.PartyCommand.RegisterParty;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Bodies;
import dev.bursar.server.http.CommandEndpoint;
import dev.bursar.server.http.HeapRoom;
import dev.bursar.server.http.RateLimit;
import dev.bursar.server.imports.table.ImportRejection;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Runs imports, for the API and the console alike. */
@Component
public final class Imports {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

    private final Books books;
    private final Bodies bodies;
    private final RateLimit rateLimit;
    private final CommandEndpoint commands;
    private final List<BookedReceipts> booked;
    /** A file of a few kilobytes can unpack to the largest import, and a small heap has room for one. */
    private final Semaphore turn = new Semaphore(1, true);

    Imports(Books books, Bodies bodies, RateLimit rateLimit, CommandEndpoint commands, List<BookedReceipts> booked) {
        this.booked = booked;
        this.books = books;
        this.bodies = bodies;
        this.rateLimit = rateLimit;
        this.commands = commands;
    }

    /**
     * Imports the request's body. The response only gets headers: Retry-After and Idempotent-Replayed.
     *
     * @throws ImportRejection if the file has faults
     * @throws Refusal if the import as a whole is refused
     */
    public Imported run(
            Credential credential,
            @Nullable PartyId actAs,
            ImportKind kind,
            Map<String, String> parameters,
            @Nullable String idempotencyKey,
            HttpServletRequest request,
            HttpServletResponse response) {
        Options options = Options.of(kind, parameters);
        // Ahead of a replay too, which would give this key what another was answered.
        requireScope(credential, kind.command());
        if (options.reading().createParties()) {
            requireScope(credential, RegisterParty.class);
        }
        Caller caller = Caller.of(credential.party(), actAs);
        Reply.Done done = bodies.read(request, file -> {
            IdempotencyKey idempotency = IdempotencyKey.of(
                    credential.party(),
                    idempotencyKey,
                    () -> String.join(
                            " ",
                            "/imports/" + kind.name(),
                            caller.party().value(),
                            Options.meaning(parameters),
                            HexFormat.of().formatHex(Sha256.digest().digest(file))));
            // A request of no commands has an outcome only if its key has been used, and the file need not be read.
            Reply.Done earlier =
                    done(books.commands().rehearse(new Request(credential, List.of(), true, true, idempotency, null)));
            if (!earlier.outcomes().isEmpty()) {
                return earlier;
            }
            admit(credential, caller, options);
            Directory directory =
                    new Directory(books.queries(), books.authenticator().reader(credential, actAs));
            takeTurn();
            try {
                SkippedRows skipped = new SkippedRows(options.reading().skippedCodes());
                boolean counted = false;
                for (; ; skipped.startNextPass()) {
                    HeapRoom room = new HeapRoom("file");
                    room.count(file.length);
                    ImportRows rows = new ImportRows(
                            file, FileTable.read(file, options, directory, room), options, skipped, directory);
                    room.count(((long) rows.all().size() << 20) / kind.rowsPerMib());
                    Plan plan = new Plan(books.catalog(), rows, caller, credential.party(), room, booked);
                    options.recipe().plan(rows, plan);
                    if (rows.needsAnotherPass()) {
                        continue;
                    }
                    room.require();
                    if (plan.isEmpty() && rows.findings().count() > 0) {
                        throw rows.findings().rejection();
                    }
                    if (!counted) {
                        rateLimit.admitCommands(credential.party(), plan.steps().size(), response);
                        counted = true;
                    }
                    Reply reply = commands.submit(Request.reviewed(
                            credential, plan.steps(), options.reading().dryRun(), idempotency, plan));
                    if (!(reply instanceof Reply.Refused refused
                            && refused.problem().code().equals(ImportRejected.name()))) {
                        return done(reply);
                    }
                    if (!rows.needsAnotherPass()) {
                        throw rows.findings().rejection();
                    }
                }
            } finally {
                turn.release();
            }
        });
        if (done.replayed()) {
            response.setHeader("Idempotent-Replayed", "true");
        }
        return Json.MAPPER.convertValue(done.outcomes().get(0).result(), Imported.class);
    }

    private void requireScope(Credential credential, Class<? extends Command> command) {
        credential
                .scopes()
                .requireCommand(
                        books.catalog().commands().routeOf(command).post().path());
    }

    private void admit(Credential credential, Caller caller, Options options) {
        options.recipe().admit(new Admission(books, credential, caller));
        if (options.reading().createParties()) {
            new Admission(books, credential, Caller.of(credential.party()))
                    .requireRight(RegisterParty.class, caller.party());
        }
    }

    static Reply.Done done(Reply reply) {
        if (reply instanceof Reply.Refused refused) {
            throw refused.problem().toRefusal();
        }
        return (Reply.Done) reply;
    }

    private void takeTurn() {
        try {
            require(
                    turn.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS),
                    Overloaded,
                    "Other imports are under way. This one was not run; try again shortly.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Overloaded, "The server is stopping.");
        }
    }
}
