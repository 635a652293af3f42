package dev.bursar.party.query;

import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.PersonalValues.Reference;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds parties by the start of their id or of a word in their name. Names are opened for each search, so no table holds a trace of one. */
record PartySearch(String start, PersonalValues personal) {
    List<PartyRow> matching(List<PartyRow> rows) {
        Map<Reference, String> names =
                personal.open(rows.stream().flatMap(PartySearch::nameOf).toList());
        return rows.stream()
                .filter(row -> startsAt(row.id().value(), 0)
                        || nameOf(row)
                                .flatMap(name -> Stream.ofNullable(names.get(name)))
                                .anyMatch(this::startsAWord))
                .toList();
    }

    private static Stream<Reference> nameOf(PartyRow row) {
        return Stream.ofNullable(row.view().name()).map(Reference::read);
    }

    private boolean startsAWord(String name) {
        return IntStream.range(0, name.length())
                .anyMatch(at -> (at == 0 || !isInAWord(name.codePointBefore(at))) && startsAt(name, at));
    }

    private boolean startsAt(String text, int at) {
        return text.regionMatches(/* ignoreCase= */ true, at, start, 0, start.length());
    }

    private static boolean isInAWord(int codePoint) {
        int type = Character.getType(codePoint);
        return Character.isLetterOrDigit(codePoint)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
