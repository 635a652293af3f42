package dev.bursar.server.present;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks queries for one request, by their routes and with its caller's rights. Paths are below {@code /v1}. */
public final class CallerQueries {
    private static final int REMEMBERED = 1_000;

    private final Books books;
    private final MoneyFields money;
    private final Credential credential;
    private final @Nullable PartyId actAs;
    private final Map<String, Optional<Currency>> currencies = new HashMap<>();

    public CallerQueries(Books books, MoneyFields money, Credential credential, @Nullable PartyId actAs) {
        this.books = books;
        this.money = money;
        this.credential = credential;
        this.actAs = actAs;
    }

    public MoneyFields money() {
        return money;
    }

    public Reader reader() {
        return books.authenticator().reader(credential, actAs);
    }

    public Object ask(String path, Map<String, String> parameters) {
        return books.queries().ask("/v1" + path, parameters, reader());
    }

    public Page<?> page(String path, Map<String, String> parameters) {
        return (Page<?>) ask(path, parameters);
    }

    /** Empty if there is no such thing, or it is not the caller's to read. */
    public Optional<Object> ifReadable(String path, Map<String, String> parameters) {
        try {
            return Optional.of(ask(path, parameters));
        } catch (Refusal refusal) {
            if (refusal.code().status() == 403 || refusal.code().status() == 404) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /** A list's items from all its pages, each page fetched when it is reached. */
    public Stream<Object> all(String path, Map<String, String> parameters) {
        return Paging.all(parameters, paging -> page(path, paging));
    }

    /** What the money of the thing at a path, or above it, is counted in. */
    public Optional<Currency> currencyAt(String path) {
        String[] parts = path.split("/", -1);
        String thing = parts.length < 3 || parts[1].equals("system") ? "" : '/' + parts[1] + '/' + parts[2];
        Optional<Currency> currency = currencies.get(thing);
        if (currency == null) {
            currency = thing.isEmpty()
                    ? Optional.empty()
                    : ifReadable(thing, Map.of()).map(Fields::of).flatMap(this::currencyOfThing);
            if (currencies.size() >= REMEMBERED) {
                currencies.clear();
            }
            currencies.put(thing, currency);
        }
        return currency;
    }

    /** That of one field: of the asset or the contract that its record names, or else of where the record was found. */
    public Optional<Currency> currencyOf(String field, Fields record, Optional<Currency> surrounding) {
        if (!money.isMoney(field, record.values().keySet())) {
            return Optional.empty();
        }
        String own = money.ownCurrencyField(field);
        return own != null
                ? currencyAt(record.get(own, Target.class).source())
                : currencyOf(record).or(() -> surrounding);
    }

    public Optional<Currency> currencyOf(Fields record) {
        return money.currencyFields()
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
        return books.catalog();
    }
}
