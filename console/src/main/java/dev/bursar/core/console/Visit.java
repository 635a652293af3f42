package dev.bursar.core.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Reader;
import dev.bursar.core.present.CallerQueries;
import dev.bursar.core.present.Currency;
import dev.bursar.governance.api.MultisigView;
import dev.bursar.governance.api.SystemStatus;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One request of someone who is signed in. The console reads and writes only through this, with the API's own rights. */
public final class Visit {
    private record Asked(String path, Map<String, String> parameters, boolean newestFirst) {}

    private final Site site;
    private final PageRequest request;
    private final CallerQueries queries;
    private final Show show = new Show(this);

    /** Each answer, or its refusal. They last for one request. */
    private final Map<Asked, Object> answers = new HashMap<>();

    private @Nullable Visit forCustomers;
    private boolean takesStaleAnswers;
    private boolean behind;

    Visit(Site site, PageRequest request) {
        this.site = site;
        this.request = request;
        this.queries = site.access().forPage(request.credential(), request.customer());
    }

    /** Whom the page is for: the party that signed in, or the customer that it works as. */
    public PartyId party() {
        return queries.reader().party();
    }

    public boolean is(@Nullable PartyId other) {
        return party().equals(other);
    }

    /** The admin has every role. */
    public boolean has(Who role) {
        return queries.reader().has(role);
    }

    public boolean readsEverything() {
        return queries.reader().readsEverything();
    }

    /** Whether a multisig holds the admin's power, and the party is one of its owners. */
    public boolean isSigner() {
        return multisig().owners().contains(party());
    }

    /** Every key may know of it, whatever its scopes, since it decides what a form does. */
    public MultisigView multisig() {
        return (MultisigView) publicFact("/system/multisig");
    }

    public SystemStatus system() {
        return (SystemStatus) publicFact("/system");
    }

    /** The books' time, which in a sandbox is not the wall's. */
    public Instant now() {
        return queries.reader().now();
    }

    public ZoneId zone() {
        return request.zone();
    }

    /** The page's address below {@code /console}. */
    public String path() {
        return request.path();
    }

    public Map<String, String> parameters() {
        return request.parameters();
    }

    /** Empty if it was not sent. */
    public String parameter(String name) {
        return request.parameters().getOrDefault(name, "").strip();
    }

    public Show show() {
        return show;
    }

    /** The query at a path below {@code /v1}, whose view or list item is of this type. Asking twice costs nothing. */
    public <T> Lookup<T> query(String path, Class<T> type) {
        return new Lookup<>(this, path, type, Map.of(), false);
    }

    /** That of an asset that exists. */
    public Currency currency(AssetId asset) {
        return queries.currencyAt(asset.source()).orElseThrow(asset::notFound);
    }

    /** For an agent, a visit that reads whatever any of its customers may. */
    public Optional<Visit> forCustomers() {
        if (forCustomers == null && request.customer() == null && has(Who.AGENT) && !has(Who.ADMIN)) {
            forCustomers = new Visit(site, request.workingAs(Reader.CUSTOMERS));
        }
        return Optional.ofNullable(forCustomers);
    }

    /** Whether the key's scopes allow the command at this path. Its party may still lack the right. */
    public boolean maySend(String command) {
        return request.credential().scopes().allowCommand(command);
    }

    /** The reply that a dry run would get. The writer is not asked. */
    public Reply rehearse(String command, JsonNode body) {
        return site.commands().rehearse(command(command, body, true, null));
    }

    public Request command(String path, JsonNode body, boolean dryRun, @Nullable String idempotencyKey) {
        Caller caller = Caller.of(request.credential().party(), request.customer());
        return Request.of(
                request.credential(),
                Step.read(site.catalog(), "/v1" + path, () -> body, caller, idempotencyKey),
                dryRun);
    }

    /** Drops the answers so far, which a command has just outdated. */
    public void forget() {
        answers.clear();
    }

    public PageRequest request() {
        return request;
    }

    public CallerQueries queries() {
        return queries;
    }

    public Site site() {
        return site;
    }

    /**
     * One part of a page, unless it is not the visitor's to read. Once a read model has been waited for in vain, the page
     * goes on with what the read models hold, and says so.
     */
    <T> Optional<T> part(Supplier<T> maker) {
        try {
            return CallerQueries.unlessClosed(maker);
        } catch (Refusal refusal) {
            if (!refusal.code().name().equals(CommonError.ReadModelBehind.name())) {
                throw refusal;
            }
            behind = true;
            return Optional.empty();
        }
    }

    boolean isBehind() {
        return behind;
    }

    /** Answers from the read models as they stand, without waiting for them to reach the head of the log. */
    <T> T unhurried(Supplier<T> question) {
        takesStaleAnswers = true;
        try {
            return question.get();
        } finally {
            takesStaleAnswers = false;
        }
    }

    Object ask(String path, Map<String, String> given, boolean newestFirst) {
        Map<String, String> parameters = new HashMap<>(given);
        if ((takesStaleAnswers || behind) && !answers.containsKey(new Asked(path, given, newestFirst))) {
            parameters.put("consistency", "eventual");
        }
        Object answer = answers.computeIfAbsent(new Asked(path, parameters, newestFirst), asked -> {
            try {
                return queries.ask(path, parameters, newestFirst);
            } catch (Refusal refusal) {
                return refusal;
            }
        });
        if (answer instanceof Refusal refusal) {
            throw refusal;
        }
        return answer;
    }

    private Object publicFact(String path) {
        Map<String, String> asItStands = Map.of("consistency", "eventual");
        return answers.computeIfAbsent(new Asked(path, asItStands, false), asked -> {
            try {
                return site.access().queries().ask("/v1" + path, Map.of(), queries.reader());
            } catch (Refusal behind) {
                // The page that shows a read model's trouble must still open.
                return site.access().queries().ask("/v1" + path, asItStands, queries.reader());
            }
        });
    }
}
