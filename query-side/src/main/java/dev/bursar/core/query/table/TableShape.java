package dev.bursar.core.query.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.catalog.Shape;
import dev.bursar.core.log.Dialect;
import dev.bursar.party.api.PartyId;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The SQL table that a row record declares. */
public final class TableShape {
    private static final ClassValue<TableShape> SHAPES = new ClassValue<>() {
        @Override
        protected TableShape computeValue(Class<?> row) {
            return new TableShape(row);
        }
    };

    private final String name;
    private final Shape.Struct struct;
    private final List<Column> columns;

    /** The primary key comes first. */
    private final List<List<Column>> indexes;

    /** By the class that Java makes for each method reference in the source, which bounds it. */
    private final Map<Class<?>, Column> referenced = new ConcurrentHashMap<>();

    private TableShape(Class<?> row) {
        Table table = row.getAnnotation(Table.class);
        name = table.name();
        struct = Shape.of(row);
        columns = struct.fields().stream().map(Column::of).toList();
        indexes = Stream.concat(Stream.of(table.key()), Arrays.stream(table.indexes()))
                .map(index ->
                        Arrays.stream(index.split(", *")).map(this::column).toList())
                .toList();
    }

    public static TableShape of(Class<?> row) {
        return SHAPES.get(row);
    }

    public String name() {
        return name;
    }

    /** Makes the table anew, empty. */
    public List<String> recreate(Dialect dialect) {
        String definitions =
                columns.stream().map(column -> column.definition(dialect)).collect(joining(", "));
        List<String> statements = new ArrayList<>();
        statements.add("DROP TABLE IF EXISTS " + name);
        statements.add("CREATE TABLE %s (%s, PRIMARY KEY (%s))".formatted(name, definitions, list(key())));
        for (int i = 1; i < indexes.size(); i++) {
            statements.add("CREATE INDEX %s_%d ON %s (%s)".formatted(name, i, name, list(indexes.get(i))));
        }
        if (dialect == Dialect.POSTGRESQL) {
            statements.addAll(partyEstimates());
        }
        return statements;
    }

    /**
     * One plan serves every party. If one party had most rows, PostgreSQL would expect that of each, and would walk the
     * whole table in order for a party that has none. This tells it that a party has about a hundred.
     */
    private List<String> partyEstimates() {
        return indexes.stream()
                .skip(1)
                .map(index -> index.get(0))
                .filter(column -> column.field().type() == PartyId.class)
                .distinct()
                .map(column -> "ALTER TABLE %s ALTER %s SET (n_distinct = -0.01)".formatted(name, column.name()))
                .toList();
    }

    List<Column> columns() {
        return columns;
    }

    List<Column> key() {
        return indexes.get(0);
    }

    Column column(ColumnRef<?, ?> reference) {
        return referenced.computeIfAbsent(reference.getClass(), site -> column(methodOf(reference)));
    }

    private static String methodOf(ColumnRef<?, ?> reference) {
        try {
            Method describe = reference.getClass().getDeclaredMethod("writeReplace");
            describe.setAccessible(true);
            return ((SerializedLambda) describe.invoke(reference)).getImplMethodName();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("A column must be a reference to its accessor", e);
        }
    }

    private Column column(String component) {
        return columns.stream()
                .filter(column -> column.field().name().equals(component))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no column " + component));
    }

    /** The index that gives rows in this order with the most of these columns fixed. A list without one is a bug. */
    List<Column> indexFor(Set<Column> fixed, Column order) {
        return indexes.stream()
                .filter(index -> index.get(index.size() - 1).equals(order)
                        && fixed.containsAll(index.subList(0, index.size() - 1)))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow(
                        () -> new IllegalStateException("No index of " + name + " serves an order by " + order.name()));
    }

    List<Object> keyOf(Object row) {
        List<Object> values = new ArrayList<>(key().size());
        for (Column column : key()) {
            values.add(Column.toSql(requireNonNull(column.field().read(row))));
        }
        return values;
    }

    String select() {
        return "SELECT " + list(columns) + " FROM " + name;
    }

    String keyCondition() {
        return key().stream().map(column -> column.name() + " = ?").collect(joining(" AND "));
    }

    Object read(ResultSet row) throws SQLException {
        Object[] components = new Object[columns.size()];
        for (int i = 0; i < components.length; i++) {
            components[i] = columns.get(i).read(row, i + 1);
        }
        return struct.create(components);
    }

    void bind(PreparedStatement statement, Object row) throws SQLException {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).bind(statement, i + 1, columns.get(i).field().read(row));
        }
    }

    String insertArrays() {
        return "INSERT INTO " + name + " SELECT * FROM unnest("
                + columns.stream().map(Column::arrayParameter).collect(joining(", ")) + ")";
    }

    void bindArrays(PreparedStatement statement, List<Object> rows) throws SQLException {
        for (int i = 0; i < columns.size(); i++) {
            statement.setObject(i + 1, columns.get(i).arrayOf(rows));
        }
    }

    static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    static String list(List<Column> columns) {
        return String.join(", ", names(columns));
    }
}
