package dev.bursar.position.query;

import static dev.bursar.core.api.CommonError.InvalidCursor;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.query.table.Paging;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.PositionSource.Placed;
import java.util.Locale;
import java.util.regex.Pattern;

/** Where a position stands in the list, as text that sorts by place, kind, id and asset, and what is had before what is owed. */
record PositionKey(String text) implements Comparable<PositionKey> {

    private static final int PLACE_DIGITS = 16;
    private static final PositionKey START = new PositionKey("0".repeat(PLACE_DIGITS));
    private static final Pattern FORM = Pattern.compile("\\d{" + PLACE_DIGITS + "} .+");

    static PositionKey of(Placed placed) {
        PartyPosition position = placed.position();
        return new PositionKey(String.format(
                Locale.ROOT,
                "%016d %s %s %s %s",
                placed.place(),
                position.kind(),
                position.id(),
                position.asset().value(),
                position.amount().isNegative() ? "-" : "+"));
    }

    /** The key that the page starts after. */
    static PositionKey before(Paging paging) {
        String text = paging.afterText();
        if (text == null) {
            return START;
        }

        Refusal.require(FORM.matcher(text).matches(), InvalidCursor, "cursor is not one that this list gave out.");
        return new PositionKey(text);
    }

    long place() {
        return Long.parseLong(text.substring(0, PLACE_DIGITS));
    }

    @Override
    public int compareTo(PositionKey other) {
        return text.compareTo(other.text);
    }
}
