package dev.bursar.core.console;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Target;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.present.Currency;
import dev.bursar.core.present.Fields;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.ledger.api.Money;
import dev.bursar.party.api.PartyId;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values in people's units, for one visitor: money in major units, rates in percent, names, and times in their zone. */
public final class Show {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);
    private static final Pattern MADE_UP_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final Visit visit;

    Show(Visit visit) {
        this.visit = visit;
    }

    /** An id that Bursar made up is long, and its start tells it from others. */
    public static String shortId(Id id) {
        return MADE_UP_ID.matcher(id.value()).matches() ? id.value().substring(0, 8) : id.value();
    }

    public Shown money(@Nullable Amount amount, AssetId asset) {
        return amount == null ? Shown.NONE : money(amount.value(), asset);
    }

    public Shown money(BigInteger minor, AssetId asset) {
        return money(minor, visit.currency(asset));
    }

    public Shown money(@Nullable Amount amount, Currency currency) {
        return amount == null ? Shown.NONE : money(amount.value(), currency);
    }

    public Shown money(BigInteger minor, Currency currency) {
        return Shown.number(currency.inWords(minor), currency.major(minor));
    }

    public Shown percent(@Nullable Bps rate) {
        return rate == null ? Shown.NONE : percent(BigDecimal.valueOf(rate.value(), 2));
    }

    public Shown percent(BigDecimal percent) {
        return Shown.number(percent.stripTrailingZeros().toPlainString() + '%', percent);
    }

    /** A number that is no money, such as a price or a rating. */
    public Shown decimal(BigDecimal number) {
        return Shown.number(String.format(Locale.ROOT, "%,." + Math.max(0, number.scale()) + 'f', number), number);
    }

    public Shown duration(@Nullable Long seconds) {
        return seconds == null ? Shown.NONE : Shown.label(Words.ofDuration(Duration.ofSeconds(seconds)));
    }

    public Shown time(@Nullable Instant time) {
        return time == null ? Shown.NONE : Shown.label(TIME.format(time.atZone(visit.zone())));
    }

    public Shown day(@Nullable Instant time) {
        return time == null ? Shown.NONE : date(LocalDate.ofInstant(time, visit.zone()));
    }

    public Shown date(@Nullable LocalDate day) {
        return day == null ? Shown.NONE : Shown.label(DAY.format(day));
    }

    public Shown month(YearMonth month) {
        return Shown.label(MONTH.format(month));
    }

    /** "in 3 days", "2 hours ago". */
    public String fromNow(Instant time) {
        Duration gap = Duration.between(visit.now(), time);
        Duration span = gap.abs();
        if (span.toMinutes() == 0) {
            return gap.isNegative() || gap.isZero() ? "just now" : "in a moment";
        }
        String about = span.toDays() > 0
                ? Words.count(span.toDays(), "day")
                : span.toHours() > 0 ? Words.count(span.toHours(), "hour") : Words.count(span.toMinutes(), "minute");
        return gap.isNegative() ? about + " ago" : "in " + about;
    }

    /** A stored status as a badge, in its product's words. */
    public Shown status(Enum<?> status) {
        return visit.site().words().badgeOf(status);
    }

    /** A party or a contract: by its name and linked if the visitor may read it, and otherwise by its id. */
    public Shown name(@Nullable Target thing) {
        if (thing == null) {
            return Shown.NONE;
        }
        Optional<Object> view = visit.query(thing.source(), Object.class).ifReadable();
        Shown name = visit.site().words().nameOf(visit, thing, view);
        if (view.isPresent()) {
            return name.linkedTo(thing.source());
        }
        // An agent knows its own customers.
        return visit.forCustomers()
                .filter(any -> thing instanceof PartyId)
                .flatMap(customers ->
                        customers.query(thing.source(), Object.class).ifReadable())
                .map(customer -> visit.site().words().nameOf(visit, thing, Optional.of(customer)))
                .orElse(name);
    }

    /** An account's name where it starts a line, and is not part of a sentence. */
    public Shown accountAlone(Account account) {
        Shown name = account(account);
        return name.text().startsWith("the ")
                ? name.reworded(Words.capitalized(name.text().substring("the ".length())))
                : name;
    }

    /** Whose account it is. */
    public Shown account(Account account) {
        PartyId party = account.party();
        PartyId debtor = account.debtor();
        if (party != null || debtor != null) {
            return party != null ? name(party) : Shown.text("Debt of " + name(debtor));
        }
        Optional<Shown> named = visit.site().words().nameOf(visit, account);
        ContractId contract = visit.site().ownerOf(account);
        if (named.isPresent() || contract != null) {
            return named.orElseGet(() -> name(contract));
        }
        return Shown.text(Words.of(account.kind()) + (account.value().contains(":") ? ' ' + account.ownerId() : ""));
    }

    /** Any value of a view or an event, in the unit that its type and its field's name tell. */
    public Shown any(String field, @Nullable Object value, Optional<Currency> currency) {
        BigInteger minor = Currency.wholeNumber(value);
        if (value == null) {
            return Shown.NONE;
        } else if (minor != null) {
            return currency.map(known -> money(minor, known)).orElseGet(() -> decimal(new BigDecimal(minor)));
        } else if (value instanceof Money sum) {
            return visit.queries()
                    .currencyAt(sum.asset().source())
                    .map(known -> money(sum.minorUnits(), known))
                    .orElse(Shown.text(sum.toString()));
        } else if (value instanceof Account account) {
            return account(account);
        } else if (value instanceof AssetId asset) {
            return Shown.label(asset.value());
        } else if (value instanceof Target thing) {
            return name(thing);
        } else if (value instanceof Id id) {
            return Shown.text(shortId(id));
        } else if (value instanceof Bps rate) {
            return percent(rate);
        } else if (value instanceof Number count) {
            return field.endsWith("Seconds") ? duration(count.longValue()) : Shown.count(count.longValue());
        } else if (value instanceof Instant time) {
            return time(time);
        } else if (value instanceof LocalDate day) {
            return date(day);
        } else if (value instanceof Boolean flag) {
            return Shown.flag(flag);
        } else if (value instanceof Enum<?> constant) {
            return field.toLowerCase(Locale.ROOT).endsWith("status")
                    ? status(constant)
                    : Shown.text(status(constant).text());
        } else if (value instanceof Collection<?> items) {
            return Shown.text(items.stream()
                    .map(item -> any(field, item, currency).text())
                    .collect(joining(", ")));
        } else if (value instanceof Patch patch) {
            return any(field, patch.values(), currency);
        } else if (value instanceof Map<?, ?> parts) {
            return Shown.text(parts.entrySet().stream()
                    .map(part -> entry(part.getKey().toString(), part.getValue(), currency))
                    .collect(joining(", ")));
        }
        return Fields.isCompound(value)
                ? Shown.text(new Layout(visit, currency).summary(value))
                : Shown.text(value.toString());
    }

    /** A map's keys are assets, or the names of fields. */
    private String entry(String key, @Nullable Object value, Optional<Currency> currency) {
        Optional<Currency> asset = Currency.wholeNumber(value) != null && Id.isWellFormed(key)
                ? visit.queries().currencyAt(new AssetId(key).source())
                : Optional.empty();
        return asset.isPresent() ? any(key, value, asset).text() : Words.ofField(key) + ' ' + any(key, value, currency);
    }
}
