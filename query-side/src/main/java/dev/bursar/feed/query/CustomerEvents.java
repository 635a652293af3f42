package dev.bursar.feed.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The events up to a position that any of an agent's customers may read. It walks the topics' rows in the log's order and
 * looks up whose each is, so the number of customers does not matter, and a change of agent rewrites nothing.
 */
record CustomerEvents(Reader reader, long upTo, boolean newestFirst, Views views) {
    private static final int ROWS_PER_FETCH = 100;

    Positions positions() {

        return Positions.anyOf(List.of(
                among(rows -> rows.naming(reader, TopicRow::reader)),
                among(rows -> rows.whereSome(
                        TopicRow::audience,
                        views.from(MemberRow.class).naming(reader, MemberRow::party),
                        MemberRow::audience))));
    }

    private Positions among(UnaryOperator<Select<TopicRow>> theirs) {
        return newestFirst
                ? Positions.mirrored(before -> lastFew(before, theirs))
                : Positions.paged(after -> nextFew(after, theirs));
    }

    /** The runs of one slice interleave, so slices are taken whole. */
    private List<Long> nextFew(long after, UnaryOperator<Select<TopicRow>> theirs) {
        long firstSlice = sliceOf(after + 1);
        Supplier<Select<TopicRow>> ahead = () ->
                theirs.apply(views.from(TopicRow.class).where(TopicRow::upto).isAbove(after));
        List<TopicRow> rows = new ArrayList<>(ahead.get()
                .where(TopicRow::sliceStart)
                .isAtLeast(firstSlice)
                .where(TopicRow::sliceStart)
                .isAtMost(upTo)
                .first(TopicRow::sliceStart, ROWS_PER_FETCH));
        if (rows.size() == ROWS_PER_FETCH) {
            rows.addAll(ahead.get()
                    .where(TopicRow::sliceStart)
                    .is(rows.get(rows.size() - 1).sliceStart())
                    .unordered());
        }
        return rows.stream()
                .flatMap(TopicRow::positions)
                .filter(position -> position > after)
                .distinct()
                .sorted()
                .toList();
    }

    private List<Long> lastFew(long before, UnaryOperator<Select<TopicRow>> theirs) {
        long lastSlice = sliceOf(before - 1);
        LongFunction<List<TopicRow>> whole = slice -> theirs.apply(views.from(TopicRow.class))
                .where(TopicRow::sliceStart)
                .is(slice)
                .unordered();
        List<TopicRow> rows = new ArrayList<>(theirs.apply(views.from(TopicRow.class))
                .where(TopicRow::sliceStart)
                .isBelow(lastSlice)
                .descending()
                .first(TopicRow::sliceStart, ROWS_PER_FETCH));
        if (rows.size() == ROWS_PER_FETCH) {
            rows.addAll(whole.apply(rows.get(rows.size() - 1).sliceStart()));
        }
        rows.addAll(whole.apply(lastSlice));
        return TopicRow.latestFirst(rows, before);
    }

    private long sliceOf(long position) {
        return views
                .from(TopicRow.class)
                .where(TopicRow::sliceStart)
                .isAtMost(position)
                .descending()
                .first(TopicRow::sliceStart, 1)
                .stream()
                .mapToLong(TopicRow::sliceStart)
                .findFirst()
                .orElse(0);
    }
}
