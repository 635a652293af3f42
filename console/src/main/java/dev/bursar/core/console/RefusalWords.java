package dev.bursar.core.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.FieldName;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.present.Currency;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Money;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A refusal for a person, from its typed values.
 *
 * @param command the one that was refused, if any
 * @param currency that of an amount which names no asset
 */
public record RefusalWords(Visit visit, @Nullable Class<?> command, Optional<Currency> currency) {
    /** A place for a value, with a unit of the API's if one follows it. */
    private static final Pattern PLACE = Pattern.compile("%%|%[sd]( bps| basis points| seconds| s\\b)?");

    private static final Pattern API_NAME = Pattern.compile("\\b[a-z]+(?:(?:[A-Z][a-z]+)+|(?:-[a-z]+)+)\\b");

    public String of(Refusal refusal) {
        return of(refusal, null);
    }

    /** The label is that of the input at fault. */
    public String of(Refusal refusal, @Nullable String label) {
        return visit.site()
                .words()
                .wordsOf(visit, refusal, command)
                .or(() -> common(refusal))
                .orElseGet(() -> filledIn(refusal, label));
    }

    private Optional<String> common(Refusal refusal) {
        String code = refusal.code().name();
        List<@Nullable Object> values = refusal.values();
        if (refusal.format().contains("/v1")
                && !values.isEmpty()
                && values.get(values.size() - 1) instanceof Target thing
                && refusal.category() == ErrorCategory.MISSING) {
            return Optional.of("There is no %s “%s”."
                    .formatted(Words.lowered(visit.site().words().nounOf(thing.getClass())), thing.value()));
        }
        if (code.equals(CommonError.InsufficientFunds.name())
                && refusal.format().endsWith("which holds %s.")
                && values.get(2) instanceof Account account) {
            boolean own = visit.is(account.party());
            return Optional.of("This needs %s, and %s %s."
                    .formatted(
                            shown(values.get(0), ""),
                            own ? "you have" : visit.show().account(account) + " has",
                            shown(values.get(3), "")));
        }
        return Optional.ofNullable(Map.of(
                        CommonError.NotFound.name(), "There is no such page.",
                        CommonError.NotAdmin.name(), "Only the admin may do this.",
                        CommonError.ScopeMissing.name(), "The key that you signed in with is not allowed this.",
                        CommonError.MultisigRequired.name(), "The signers decide this now. One of them can propose it.",
                        CommonError.InvalidCursor.name(),
                                "This link to a page of the list is not valid. Start again from the first page.",
                        CommonError.ReadModelBehind.name(),
                                "The figures are still being brought up to date. Try again in a moment.")
                .get(code));
    }

    private String filledIn(Refusal refusal, @Nullable String label) {
        if (refusal.format().startsWith("%s may not send this.")) {
            return "Only these may do this: " + refusal.values().get(1) + '.';
        }
        StringBuilder words = new StringBuilder();
        Matcher place = PLACE.matcher(refusal.format());
        Iterator<@Nullable Object> values = refusal.values().iterator();
        String field = refusal.values().stream()
                        .anyMatch(value ->
                                value instanceof FieldName name && !name.words().equals(name.path()))
                ? ""
                : requireNonNullElse(refusal.field(), "");
        Object last = null;
        int from = 0;
        while (place.find()) {
            String between = refusal.format().substring(from, place.start());
            from = place.end();
            if (place.group().equals("%%")) {
                words.append(inWords(between)).append('%');
                continue;
            }
            Object value = values.next();
            // An amount is shown with its asset already.
            if (!(value instanceof AssetId
                    && between.equals(" ")
                    && (last instanceof Money || (last instanceof Amount && currency.isPresent())))) {
                String unit = place.group(1) == null ? field : place.group(1).startsWith(" b") ? "Bps" : "Seconds";
                words.append(inWords(between))
                        .append(value instanceof FieldName name ? named(name, label) : shown(value, unit));
            }
            last = value;
        }
        String sentence =
                words.append(inWords(refusal.format().substring(from))).toString();
        return refusal.format().startsWith("%") && !(refusal.values().get(0) instanceof FieldName)
                ? sentence
                : Words.capitalized(sentence);
    }

    private static String named(FieldName name, @Nullable String label) {
        String words = label != null ? label : Words.ofField(name.path().replaceFirst(".*\\.", ""));
        return name.words().replace(name.path(), '“' + words + '”');
    }

    private String shown(@Nullable Object value, String field) {
        if (value instanceof Number number && !(value instanceof BigInteger)) {
            return field.endsWith("Bps")
                    ? visit.show().percent(new Bps(number.longValue())).text()
                    : field.endsWith("Seconds")
                            ? visit.show().duration(number.longValue()).text()
                            : number.toString();
        }
        if (value instanceof Duration span) {
            return Words.ofDuration(span);
        }
        if (value instanceof Target thing && !(value instanceof PartyId)) {
            return Show.shortId(thing);
        }
        return value instanceof Enum<?> constant
                ? Words.lowered(visit.show().status(constant).text())
                : visit.show().any("", value, currency).text();
    }

    /** The format's own text, with a command's title for its route and plain words for a field's name. */
    private String inWords(String text) {
        return API_NAME.matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(
                        name.group().contains("-")
                                ? visit.site().catalog().commands().all().stream()
                                        .filter(route -> route.post().path().endsWith('/' + name.group()))
                                        .min(Comparator.comparing(route -> command == null
                                                || !route.type().getPackage().equals(command.getPackage())))
                                        .map(route ->
                                                '“' + visit.site().formOf(route).title() + '”')
                                        .orElse(name.group())
                                : Words.lowered(Words.ofField(name.group()))));
    }
}
