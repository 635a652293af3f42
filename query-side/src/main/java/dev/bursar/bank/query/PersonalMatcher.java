package dev.bursar.bank.query;

import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.PersonalValues.Reference;
import dev.bursar.party.api.PartyId;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the parties that have a personal value, without opening everyone's each time. It keeps two bytes for each
 * spelling of the values that it last compared, which are too few to tell the value, and opens only those that may fit.
 */
final class PersonalMatcher {
    private static final int OPENED_AT_ONCE = 1_000;

    private final Function<String, List<?>> spellings;

    /** By reference. It is replaced whole, and never changed. */
    private volatile Map<String, List<Short>> hints = Map.of();

    /** Takes two values for the same if they share a spelling. */
    PersonalMatcher(Function<String, List<?>> spellings) {
        this.spellings = spellings;
    }

    /** Those, in their order, whose reference opens to the same as the value. */
    Stream<PartyId> partiesWith(String value, Map<PartyId, String> references, PersonalValues personal) {
        Map<String, List<Short>> known = hintsFor(references.values(), personal);
        List<Short> hinted = hintsOf(value);
        List<Map.Entry<PartyId, String>> likely = references.entrySet().stream()
                .filter(party -> !Collections.disjoint(hinted, known.getOrDefault(party.getValue(), List.of())))
                .toList();
        Map<String, String> opened =
                open(likely.stream().map(Map.Entry::getValue).toList(), personal);
        List<?> wanted = spellings.apply(value);
        return likely.stream()
                .filter(party -> {
                    String other = opened.get(party.getValue());
                    return other != null && !Collections.disjoint(wanted, spellings.apply(other));
                })
                .map(Map.Entry::getKey);
    }

    private Map<String, List<Short>> hintsFor(Collection<String> references, PersonalValues personal) {
        Map<String, List<Short>> before = hints;
        List<String> unknown = references.stream()
                .filter(reference -> !before.containsKey(reference))
                .toList();
        if (unknown.isEmpty() && before.size() == references.size()) {
            return before;
        }
        Map<String, String> opened = open(unknown, personal);
        Map<String, List<Short>> now = new HashMap<>();
        for (String reference : references) {
            String value = opened.get(reference);
            now.put(reference, value == null ? before.getOrDefault(reference, List.of()) : hintsOf(value));
        }
        hints = now;
        return now;
    }

    private List<Short> hintsOf(String value) {
        return spellings.apply(value).stream()
                .map(spelling -> (short) spelling.hashCode())
                .toList();
    }

    /** Those that have not been erased. */
    private static Map<String, String> open(List<String> written, PersonalValues personal) {
        Map<String, String> values = new HashMap<>();
        for (int from = 0; from < written.size(); from += OPENED_AT_ONCE) {
            personal.open(written.subList(from, Math.min(written.size(), from + OPENED_AT_ONCE)).stream()
                            .map(Reference::read)
                            .toList())
                    .forEach((reference, value) -> values.put(reference.written(), value));
        }
        return values;
    }
}
