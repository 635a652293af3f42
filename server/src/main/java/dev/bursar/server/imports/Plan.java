package dev.bursar.server.imports;

import static dev.bursar.core.api.CommonError.ImportRejected;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Problem;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.ParsedCommand;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Review;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.command.BookedReceipts;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.http.HeapRoom;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The commands that a file becomes. As the writer runs them, it turns their refusals back into rows and columns. */
public final class Plan implements Review {
    /** Refusals that no change to a row would cure. */
    private static final Set<ErrorCategory> OF_THE_WHOLE =
            Set.of(ErrorCategory.WRONG_STATE, ErrorCategory.TOO_LARGE, ErrorCategory.INTERNAL);

    private static final int HEAP_BYTES_PER_PARTY = 4 << 10;

    /** Where a command came from, and what to make of its end. */
    public interface Origin {
        void refused(Problem problem);

        default void accepted(@Nullable Object result) {}
    }

    /**
     * What the reply says was booked.
     *
     * @param matched how many of the rows, or null for a kind that matches nothing
     */
    public record Booked(
            int rows, Map<String, Amount> totals, @Nullable Integer matched) {}

    private final Catalog catalog;
    private final ImportRows rows;
    private final Caller caller;
    private final PartyId sender;
    private final HeapRoom room;
    private final List<BookedReceipts> booked;
    private final List<Step> steps = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final Map<String, Amount> totals = new TreeMap<>();
    private @Nullable Supplier<Booked> fromResults;
    private int registrations;
    private int refusals;
    private long positionBeforeStep;

    Plan(Catalog catalog, ImportRows rows, Caller caller, PartyId sender, HeapRoom room, List<BookedReceipts> booked) {
        this.booked = booked;
        this.catalog = catalog;
        this.rows = rows;
        this.caller = caller;
        this.sender = sender;
        this.room = room;
    }

    public static ObjectNode body() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Read as any command is. What was sent is dropped, since only a command's own idempotency key needs it. */
    private Step step(String path, JsonNode body, Caller caller) {
        Step step = Step.read(catalog, path, () -> body, caller, null);
        return step instanceof Step.Run run
                ? new Step.Run(run.match(), new ParsedCommand(run.parsed().command(), Map.of()), caller, null)
                : step;
    }

    public void add(String path, JsonNode body, Origin origin) {
        add(path, body, caller, origin);
    }

    /** Adds a command that has no route. Its heap is for the recipe to {@link #reserve}. */
    public void add(Command command, Origin origin) {
        Routes.Match<CommandRoute> match = new Routes.Match<>(catalog.commands().routeOf(command.getClass()), null);
        steps.add(new Step.Run(match, new ParsedCommand(command, Map.of()), caller, null));
        origins.add(origin);
    }

    /** For a kind whose commands decide what is booked. It is asked once they have all run. */
    public void report(Supplier<Booked> fromResults) {
        this.fromResults = fromResults;
    }

    /** Past the heap's room it only counts on, so that the refusal can say how much would do. */
    private void add(String path, JsonNode body, Caller caller, Origin origin) {
        room.countValues(body);
        if (!room.isExceeded()) {
            steps.add(step(path, body, caller));
            origins.add(origin);
        }
    }

    /** Blames the column given for a refusal's code, else the field that it names, else the usual one. */
    public Origin at(Line row, String usual, Map<String, String> columnsByCode) {
        return problem -> {
            String field = requireNonNullElse(problem.field(), "").split("[.\\[]", 2)[0];
            String column =
                    columnsByCode.getOrDefault(problem.code(), rows.table().has(field) ? field : usual);
            rows.problem(row, column, problem.code(), rows.directory().wording().of(problem, row));
        };
    }

    /** An agent registers a party in its own name, whomever it imports for. */
    void register(Line row, String column, String id, String name) {
        room.count(HEAP_BYTES_PER_PARTY);
        add(
                "/v1/parties",
                body().put("id", id).put("name", name),
                Caller.of(sender),
                problem -> rows.problem(row, column, problem.code(), problem.detail()));
        registrations++;
    }

    public void total(String asset, Amount amount) {
        totals.merge(asset, amount, Amount::plus);
    }

    /** Counts heap that a row takes beyond its kind's usual. */
    public void reserve(int bytes) {
        room.count(bytes);
    }

    /** Counts the heap of a text in a command that has no route. */
    public void reserveText(@Nullable String text) {
        if (text != null) {
            room.countValues(JsonNodeFactory.instance.stringNode(text));
        }
    }

    /** Only for {@link Origin#accepted}, which runs on the writer's thread. That command's own booking does not count. */
    public boolean wasBookedBefore(BookedReceipts.Receipt receipt) {
        return booked.stream().anyMatch(source -> source.holds(receipt, positionBeforeStep));
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    /** The writer takes no empty request, and a file with nothing to book still uses up its idempotency key. */
    List<Step> steps() {
        return isEmpty() ? List.of(step("/v1/imports", body(), caller)) : steps;
    }

    @Override
    public boolean note(int step, Outcome outcome) {
        if (isEmpty()) {
            return false;
        }
        Problem problem = outcome.problem();
        if (problem == null) {
            positionBeforeStep = outcome.position() - outcome.eventCount();
            origins.get(step).accepted(outcome.result());
        } else if (OF_THE_WHOLE.contains(problem.category())) {
            throw RefusalWording.ofWhole(problem);
        } else {
            origins.get(step).refused(problem);
            refusals += rows.skipped().covers(problem.code()) ? 0 : 1;
        }
        return refusals < ImportFindings.MOST;
    }

    @Override
    public Object conclude(long position) {
        require(
                rows.findings().count() == 0 && refusals == 0 && !rows.skipped().foundMore(),
                ImportRejected,
                "The file has problems.");
        if (registrations > 0) {
            rows.findings().warn("New parties registered: " + registrations + ".");
        }
        Booked result = fromResults == null
                ? new Booked(rows.all().size() + rows.skipped().count(), totals, null)
                : fromResults.get();
        Integer matched = result.matched();
        return new Imported(
                position,
                result.rows(),
                rows.skipped().count(),
                rows.columnsRead(),
                result.totals(),
                matched,
                matched == null ? null : result.rows() - matched,
                rows.findings().warnings(),
                rows.preview());
    }
}
