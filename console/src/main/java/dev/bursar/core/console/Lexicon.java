package dev.bursar.core.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.present.Fields;
import dev.bursar.ledger.api.Account;
import dev.bursar.party.api.PartyId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The products' own words for their statuses, things, fields, events and refusals. */
public final class Lexicon {
    /** An event in a sentence of the past tense, with no full stop. */
    public interface EventWords<E> {
        String of(Visit visit, E event, Stamp stamp);
    }

    /** How the generic pages show a field. */
    public interface FieldValue {
        Shown of(Visit visit, Object value, Fields record);
    }

    record FieldWords(String label, @Nullable FieldValue value) {}

    private record Naming(String noun, Class<?> view, BiFunction<Visit, Object, Shown> ofView) {}

    private final Map<Enum<?>, Shown> badges = new HashMap<>();
    private final Map<Class<?>, Naming> names = new HashMap<>();
    private final Map<String, BiFunction<Visit, Account, Shown>> accounts = new HashMap<>();
    private final Map<String, FieldWords> fields = new HashMap<>();
    private final Map<Class<?>, EventWords<Object>> events = new HashMap<>();
    private final Map<Class<?>, String> titles = new HashMap<>();
    private final Map<ErrorCode, BiFunction<Visit, Refusal, String>> refusals = new HashMap<>();

    public Lexicon status(Enum<?> status, String words, Tone tone) {
        badges.put(status, Shown.badge(words, tone));
        return this;
    }

    public Lexicon tone(Tone tone, Enum<?>... statuses) {
        Stream.of(statuses).forEach(status -> status(status, Words.of(status.name()), tone));
        return this;
    }

    /** What such things are called. One that the visitor cannot read is called by the noun and its id. */
    public <V> Lexicon name(
            Class<? extends Target> id, String noun, Class<V> view, BiFunction<Visit, V, Shown> ofView) {
        names.put(id, new Naming(noun, view, (visit, read) -> ofView.apply(visit, view.cast(read))));
        return this;
    }

    /** For a kind of account that is no party's, and not called by its contract's name. */
    public Lexicon account(String kind, BiFunction<Visit, Account, Shown> name) {
        accounts.put(kind, name);
        return this;
    }

    /** A field of this name in any view, event or command of the product that the class belongs to. */
    public Lexicon field(Class<?> ofProduct, String name, String label, @Nullable FieldValue value) {
        fields.put(keyOf(ofProduct, name), new FieldWords(label, value));
        return this;
    }

    public <E extends Event> Lexicon event(Class<E> type, EventWords<E> words) {
        events.put(type, (visit, event, stamp) -> words.of(visit, type.cast(event), stamp));
        return this;
    }

    /** What a kind of event is called, as on a statement's line, where its class's name would not tell. */
    public Lexicon title(Class<? extends Event> type, String words) {
        titles.put(type, words);
        return this;
    }

    public String titleOf(Class<?> event) {
        return titles.getOrDefault(event, Words.of(event.getSimpleName()));
    }

    /** In place of a refusal's own detail, where that speaks of the API. */
    public Lexicon refusal(ErrorCode code, BiFunction<Visit, Refusal, String> words) {
        refusals.put(code, words);
        return this;
    }

    public Lexicon refusal(ErrorCode code, String words) {
        return refusal(code, (visit, refusal) -> words);
    }

    public String labelOf(Class<?> record, String field) {
        FieldWords words = wordsOf(record, field);
        return words == null ? Words.ofField(field) : words.label();
    }

    public Optional<String> sentenceOf(Visit visit, Event event, Stamp stamp) {
        return Optional.ofNullable(events.get(event.getClass())).map(words -> words.of(visit, event, stamp));
    }

    /** A route may have renumbered the code, which then is told by its name and its product. */
    Optional<String> wordsOf(Visit visit, Refusal refusal, @Nullable Class<?> ofProduct) {
        return refusals.entrySet().stream()
                .filter(each -> each.getKey().equals(refusal.code())
                        || (!(refusal.code() instanceof Enum)
                                && each.getKey().name().equals(refusal.code().name())
                                && (each.getKey() instanceof CommonError
                                        || (ofProduct != null
                                                && keyOf(ofProduct, "")
                                                        .equals(keyOf(
                                                                each.getKey().getClass(), ""))))))
                .min(Comparator.comparing(each -> each.getKey() instanceof CommonError))
                .map(each -> each.getValue().apply(visit, refusal));
    }

    @Nullable
    FieldWords wordsOf(Class<?> record, String field) {
        return fields.get(keyOf(record, field));
    }

    Shown badgeOf(Enum<?> status) {
        return badges.getOrDefault(status, Shown.badge(Words.of(status.name()), Tone.NEUTRAL));
    }

    public String nounOf(Class<?> id) {
        Naming naming = names.get(id);
        return naming == null ? Words.of(id.getSimpleName().replaceFirst("Id$", "")) : naming.noun();
    }

    /** For a thing whose view is at hand. */
    public Shown nameOf(Visit visit, Target thing, Optional<Object> view) {
        Naming naming = names.get(thing.getClass());
        if (naming != null && view.isPresent() && naming.view().isInstance(view.get())) {
            return naming.ofView().apply(visit, view.get());
        }
        return Shown.text(
                thing instanceof PartyId ? Show.shortId(thing) : nounOf(thing.getClass()) + ' ' + Show.shortId(thing));
    }

    Optional<Shown> nameOf(Visit visit, Account account) {
        return Optional.ofNullable(accounts.get(account.kind())).map(name -> name.apply(visit, account));
    }

    private static String keyOf(Class<?> type, String field) {
        return type.getPackageName().split("\\.", -1)[2] + '.' + field;
    }
}
