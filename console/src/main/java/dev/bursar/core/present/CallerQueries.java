package dev.bursar.core.present;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.command.Credential;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Asks queries for one request, by their routes and with its caller's rights. Paths are below {@code /v1}. */
public final class CallerQueries {
    private static final int REMEMBERED = 1_000;
    private static final Set<String> NOT_COLLECTIONS = Set.of("system", "audit");

    private final QueryAccess access;
    private final Credential credential;
    private final Supplier<Reader> reader;
    private final Map<String, Optional<Currency>> currencies = new HashMap<>();

    CallerQueries(QueryAccess access, Credential credential, Supplier<Reader> reader) {
        this.access = access;
        this.credential = credential;
        this.reader = reader;
    }

    public MoneyFields money() {
        return access.money();
    }

    public Reader reader() {
        return reader.get();
    }

    public Object ask(String path, Map<String, String> parameters) {
        return ask(path, parameters, false);
    }

    /** A list can be asked for from its end. */
    public Object ask(String path, Map<String, String> parameters, boolean newestFirst) {
        Routes.Match<QueryRoute> match = access.queries().routes().match("/v1" + path);
        QueryRequest asked = QueryRequest.read(match, new Parameters(parameters));
        credential.scopes().requireQuery(match.route().get().path());
        return access.queries()
                .ask(newestFirst ? asked.newestFirst() : asked, reader())
                .body();
    }

    /** Whether the key's scopes allow it. Its party may still lack the right. */
    public boolean isInScope(String path) {
        return credential.scopes().allowQuery(path);
    }

    /** Empty if there is no such thing, or none yet, or it is not the caller's to read. */
    public static <T> Optional<T> unlessClosed(Supplier<T> query) {
        try {
            return Optional.of(query.get());
        } catch (Refusal refusal) {
            if (Set.of(403, 404, 409).contains(refusal.code().status())) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /** A list's items from all its pages, each page fetched when it is reached. */
    public Stream<Object> all(String path, Map<String, String> parameters, boolean newestFirst) {
        return Paging.all(parameters, paging -> (Page<?>) ask(path, paging, newestFirst));
    }

    /** What the money of the thing at a path, or above it, is counted in. It takes no scope, or a narrow key would get amounts in the wrong unit. */
    public Optional<Currency> currencyAt(String path) {
        String[] parts = path.split("/", -1);
        String thing = parts.length < 3 || NOT_COLLECTIONS.contains(parts[1]) ? "" : '/' + parts[1] + '/' + parts[2];
        Optional<Currency> currency = currencies.get(thing);
        if (currency == null) {
            currency = thing.isEmpty()
                    ? Optional.empty()
                    : unlessClosed(() -> access.queries().ask("/v1" + thing, Map.of(), reader()))
                            .map(Fields::of)
                            .flatMap(this::currencyOfThing);
            if (currencies.size() >= REMEMBERED) {
                currencies.clear();
            }
            currencies.put(thing, currency);
        }
        return currency;
    }

    /** That of one field: of the asset or the contract that its record names, or else of where the record was found. */
    public Optional<Currency> currencyOf(String field, Fields record, Optional<Currency> surrounding) {
        if (!money().isMoney(field, record.values().keySet())) {
            return Optional.empty();
        }
        String own = money().ownCurrencyField(field);
        return own != null
                ? currencyAt(record.get(own, Target.class).source())
                : currencyOf(record).or(() -> surrounding);
    }

    public Optional<Currency> currencyOf(Fields record) {
        return money().currencyFields()
                .map(record::find)
                .filter(Target.class::isInstance)
                .findFirst()
                .flatMap(named -> currencyAt(((Target) named).source()));
    }

    private Optional<Currency> currencyOfThing(Fields thing) {
        return thing.find("id") instanceof AssetId asset
                ? Optional.of(new Currency(asset, thing.get("decimals", Integer.class)))
                : currencyOf(thing);
    }

    public Catalog catalog() {
        return access.catalog();
    }
}
