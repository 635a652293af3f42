package dev.bursar.core.query.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.log.Reader;
import dev.bursar.party.api.PartyId;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** A query on one table. Values are always bound, and an order is always served by an index. */
public final class Select<R> {
    private static final int FIRST_SCAN_PAGE = 32;
    private static final int LARGEST_SCAN_PAGE = 1_000;

    private final JdbcTemplate jdbc;
    private final Class<R> type;
    private final TableShape table;
    private final Set<Column> fixed = new HashSet<>();
    private final List<String> conditions = new ArrayList<>(List.of("TRUE"));
    private final List<Object> values = new ArrayList<>();
    private final List<Join> joins = new ArrayList<>();
    private boolean descending;

    private record Join(Column column, Select<?> other, Column otherColumn) {}

    public Select(JdbcTemplate jdbc, Class<R> type) {
        this.jdbc = jdbc;
        this.type = type;
        this.table = TableShape.of(type);
    }

    /** Starts a filter. It takes two steps because in one Java would widen the column's type to fit any value. */
    public <V> Filter<V> where(ColumnRef<? super R, V> column) {
        return new Filter<>(table.column(column));
    }

    /** Only the methods named {@code IfGiven} take null, and then keep every row. */
    public final class Filter<V> {
        private final Column column;

        private Filter(Column column) {
            this.column = column;
        }

        public Select<R> is(V value) {
            fixed.add(column);
            return compared("=", value);
        }

        public Select<R> isAmong(List<V> some) {
            String places = String.join(", ", Collections.nCopies(some.size(), "?"));
            return matching(some.isEmpty() ? "FALSE" : column.name() + " IN (" + places + ')', some.toArray());
        }

        public Select<R> isAbove(V value) {
            return compared(">", value);
        }

        public Select<R> isAtLeast(V value) {
            return compared(">=", value);
        }

        public Select<R> isBelow(V value) {
            return compared("<", value);
        }

        public Select<R> isAtMost(V value) {
            return compared("<=", value);
        }

        public Select<R> isIfGiven(@Nullable V value) {
            return value == null ? Select.this : is(value);
        }

        public Select<R> isAtLeastIfGiven(@Nullable V value) {
            return value == null ? Select.this : isAtLeast(value);
        }

        public Select<R> isAtMostIfGiven(@Nullable V value) {
            return value == null ? Select.this : isAtMost(value);
        }

        private Select<R> compared(String operator, V value) {
            return matching(column.name() + ' ' + operator + " ?", requireNonNull(value, column.name()));
        }
    }

    /** Keeps the rows that meet a condition in SQL, which must hold no text of a user's. */
    private Select<R> matching(String condition, Object... arguments) {
        conditions.add('(' + condition + ')');
        Arrays.stream(arguments).map(Column::toSql).forEach(values::add);
        return this;
    }

    /** Keeps the rows whose value is also that of a row of the other select, which must not itself have used this. */
    public <O, V> Select<R> whereSome(ColumnRef<R, V> column, Select<O> other, ColumnRef<O, V> otherColumn) {
        joins.add(new Join(table.column(column), other, other.table.column(otherColumn)));
        return this;
    }

    /** Keeps the rows whose column names the reader, or a customer that it reads for. That takes one look-up a row. */
    public Select<R> naming(Reader reader, ColumnRef<? super R, ?> reference) {
        Column column = table.column(reference);
        PartyId agent = reader.agent();
        return agent == null
                ? new Filter<PartyId>(column).is(reader.party())
                : matching(
                        "EXISTS (SELECT 1 FROM party_customer WHERE customer_agent = ? AND customer_id = "
                                + column.name() + ')',
                        agent);
    }

    /** Keeps the rows whose column names the reader, unless it reads everything. */
    public Select<R> readBy(Reader reader, ColumnRef<R, PartyId> column) {
        return reader.readsEverything() ? this : naming(reader, column);
    }

    /** The same for any of several columns, each of which needs its own index. */
    public Union<R> readByAny(Reader reader, List<ColumnRef<R, PartyId>> columns) {
        return new Union<>(
                reader.readsEverything()
                        ? List.of(this)
                        : columns.stream()
                                .<Select<? extends R>>map(column -> copy().readBy(reader, column))
                                .toList());
    }

    public Select<R> descending() {
        descending = true;
        return this;
    }

    public List<R> first(ColumnRef<R, ?> order, int limit) {
        return fetch(table.column(order), null, limit);
    }

    /** Every row at once, in no order. The filters must bound their number. */
    public List<R> unordered() {
        List<Object> arguments = new ArrayList<>();
        return query(table.select() + condition(arguments), arguments);
    }

    public boolean exists() {
        List<Object> arguments = new ArrayList<>();
        return !query(table.select() + condition(arguments) + " LIMIT 1", arguments)
                .isEmpty();
    }

    /** Every row, in order, fetched a page at a time. */
    public Stream<R> all(ColumnRef<R, ?> order) {
        return after(table.column(order), null, FIRST_SCAN_PAGE);
    }

    /** The page at the cursor. The order's values must be distinct among the rows kept. */
    public <V> Page<V> page(ColumnRef<R, ?> order, Paging paging, Function<R, V> view) {
        return pageOfSome(order, paging, row -> Optional.of(view.apply(row)));
    }

    /** The same, leaving out the rows that have no view. */
    public <V> Page<V> pageOfSome(ColumnRef<R, ?> order, Paging paging, Function<R, Optional<V>> view) {
        descending |= paging.newestFirst();
        Column column = table.column(order);
        Object cursor = column.kind() == Shape.Kind.INTEGER ? paging.afterNumber() : paging.afterText();
        Stream<Map.Entry<Object, V>> items = after(column, cursor, paging.limit() + 1)
                .flatMap(row -> view.apply(row).map(item -> Map.entry(valueOf(column, row), item)).stream());
        return paging.page(items, Map.Entry::getKey).map(Map.Entry::getValue);
    }

    /** The page at the cursor, by a number, of the rows that pass a test which is cheaper for many at a time. */
    public Page<R> pageOfSifted(ColumnRef<R, Long> order, Paging paging, UnaryOperator<List<R>> sift) {
        descending |= paging.newestFirst();
        Column column = table.column(order);
        return paging.page(
                pagesAfter(column, paging.afterNumber(), paging.limit() + 1).flatMap(rows -> sift.apply(rows).stream()),
                row -> valueOf(column, row));
    }

    public long count() {
        List<Object> arguments = new ArrayList<>();
        String sql = "SELECT COUNT(*) FROM " + table.name() + condition(arguments);
        return requireNonNull(jdbc.queryForObject(sql, Long.class, arguments.toArray()));
    }

    public BigInteger sum(ColumnRef<R, Amount> column) {
        List<Object> arguments = new ArrayList<>();
        String sql = "SELECT COALESCE(SUM(%s), 0) FROM %s%s"
                .formatted(table.column(column).name(), table.name(), condition(arguments));
        return requireNonNull(jdbc.queryForObject(sql, BigDecimal.class, arguments.toArray()))
                .toBigIntegerExact();
    }

    /** The rows' count and sums for each combination of some columns' values. There must be few combinations. */
    public List<RowGroup<R>> groups(List<ColumnRef<R, ?>> by, List<ColumnRef<R, ?>> summed) {
        List<Column> shared = by.stream().map(table::column).toList();
        List<Column> added = summed.stream().map(table::column).toList();
        List<Object> arguments = new ArrayList<>();
        String sql = "SELECT %s FROM %s%s GROUP BY %s"
                .formatted(
                        RowGroup.selection(shared, added), table.name(), condition(arguments), TableShape.list(shared));
        return jdbc.query(sql, (row, number) -> new RowGroup<>(table, shared, added, row), arguments.toArray());
    }

    @Nullable
    R byKey(Object... key) {
        List<R> rows = matching(table.keyCondition(), key).unordered();
        return rows.isEmpty() ? null : rows.get(0);
    }

    /** The first rows above the cursor, by their number in the order. Of those that share a number, one is kept. */
    Map<Long, R> numbered(ColumnRef<? super R, Long> order, @Nullable Long cursor, int limit) {
        Column column = table.column(order);

        Set<Object> seen = new HashSet<>();
        return after(column, cursor, limit)
                .filter(row -> seen.add(valueOf(column, row)))
                .limit(limit)
                .collect(Collectors.toMap(row -> (Long) valueOf(column, row), row -> row));
    }

    private Select<R> copy() {
        Select<R> copy = new Select<>(jdbc, type);
        copy.fixed.addAll(fixed);
        copy.conditions.clear();
        copy.conditions.addAll(conditions);
        copy.values.addAll(values);
        copy.joins.addAll(joins);
        copy.descending = descending;
        return copy;
    }

    /** The rows come one at a time: a bare flatMap would push a whole page through the later steps of an iterator. */
    private Stream<R> after(Column order, @Nullable Object cursor, int firstPageSize) {
        return StreamSupport.stream(
                pagesAfter(order, cursor, firstPageSize).flatMap(List::stream).spliterator(), false);
    }

    /** Pages grow, so that a reader who stops early has fetched little, and one who goes on makes few trips. */
    private Stream<List<R>> pagesAfter(Column order, @Nullable Object cursor, int firstPageSize) {
        record Fetched<T>(List<T> rows, int asked) {}
        UnaryOperator<Fetched<R>> next = page -> {
            int size = Math.min(LARGEST_SCAN_PAGE, page.asked() * 4);
            boolean more = page.rows().size() == page.asked();
            return new Fetched<>(
                    more ? fetch(order, valueOf(order, page.rows().get(page.asked() - 1)), size) : List.of(), size);
        };
        return Stream.iterate(
                        new Fetched<>(fetch(order, cursor, firstPageSize), firstPageSize),
                        page -> !page.rows().isEmpty(),
                        next)
                .map(Fetched::rows);
    }

    private List<R> fetch(Column order, @Nullable Object cursor, int limit) {
        List<Object> arguments = new ArrayList<>();
        String sql = table.select() + condition(arguments, order, cursor);
        // H2 reads in an index's order only if the whole index is spelled out, its fixed columns too.
        String sort = table.indexFor(fixed, order).stream()
                .map(column -> column.name() + (descending ? " DESC" : ""))
                .collect(joining(", "));
        return query(sql + " ORDER BY " + sort + " LIMIT " + limit, arguments);
    }

    private List<R> query(String sql, List<Object> arguments) {
        return jdbc.query(sql, (row, number) -> type.cast(table.read(row)), arguments.toArray());
    }

    private String condition(List<Object> arguments) {
        return condition(arguments, null, null);
    }

    /** The WHERE clause for the rows past the cursor. Its values are added to the arguments. */
    private String condition(List<Object> arguments, @Nullable Column order, @Nullable Object cursor) {
        List<String> all = new ArrayList<>(conditions);
        arguments.addAll(values);
        if (order != null && cursor != null) {
            all.add(order.name() + (descending ? " < ?" : " > ?"));
            arguments.add(cursor);
        }
        for (Join join : joins) {
            Select<?> other = join.other().copy();
            other.descending = descending;
            // PostgreSQL carries no inequality across a join, and would read the other side from its start.
            String within =
                    other.condition(arguments, join.otherColumn(), join.column().equals(order) ? cursor : null);
            all.add("EXISTS (SELECT 1 FROM %s other%s AND other.%s = %s.%s)"
                    .formatted(
                            other.table.name(),
                            within,
                            join.otherColumn().name(),
                            table.name(),
                            join.column().name()));
        }
        return " WHERE " + String.join(" AND ", all);
    }

    private Object valueOf(Column column, R row) {
        return Column.toSql(requireNonNull(column.field().read(row)));
    }
}
