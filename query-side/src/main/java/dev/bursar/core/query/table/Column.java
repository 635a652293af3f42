package dev.bursar.core.query.table;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Id;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.log.Dialect;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One component of a row record, and how it crosses JDBC. */
record Column(String name, Shape.Field field, Shape.Kind kind) {
    private static final Pattern WORD_START = Pattern.compile("(?=[A-Z])");

    static Column of(Shape.Field field) {
        String name = WORD_START.matcher(field.name()).replaceAll("_").toLowerCase(Locale.ROOT);
        return new Column(name, field, field.shape() instanceof Shape.Scalar scalar ? scalar.kind() : Shape.Kind.JSON);
    }

    String definition(Dialect dialect) {
        String type = switch (kind) {
            case AMOUNT, BIG -> "NUMERIC";
            case BPS, INTEGER, TIME -> "BIGINT";
            case BOOLEAN -> "BOOLEAN";
            case ID, ACCOUNT, ENUM, TEXT, JSON -> dialect.textType();
        };
        return name + ' ' + type + (field.nullable() ? "" : " NOT NULL");
    }

    void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        if (value == null) {
            statement.setNull(
                    index,
                    switch (kind) {
                        case AMOUNT, BIG -> Types.NUMERIC;
                        case BPS, INTEGER, TIME -> Types.BIGINT;
                        case BOOLEAN -> Types.BOOLEAN;
                        case ID, ACCOUNT, ENUM, TEXT, JSON -> Types.VARCHAR;
                    });
        } else {
            statement.setObject(index, kind == Shape.Kind.JSON ? Json.MAPPER.writeValueAsString(value) : toSql(value));
        }
    }

    /** The driver has no quick way to send an array of NUMERIC, so those go as text. */
    String arrayParameter() {
        return kind == Shape.Kind.AMOUNT || kind == Shape.Kind.BIG ? "?::numeric[]" : "?";
    }

    Object[] arrayOf(List<Object> rows) {
        @Nullable
        Object[] values = switch (kind) {
            case BPS, INTEGER, TIME -> new Long[rows.size()];
            case BOOLEAN -> new Boolean[rows.size()];
            case AMOUNT, BIG, ID, ACCOUNT, ENUM, TEXT, JSON -> new String[rows.size()];
        };
        for (int i = 0; i < values.length; i++) {
            Object value = field.read(rows.get(i));
            if (value != null) {
                values[i] = switch (kind) {
                    case JSON -> Json.MAPPER.writeValueAsString(value);
                    case AMOUNT, BIG -> value.toString();
                    default -> toSql(value);
                };
            }
        }
        return values;
    }

    static Object toSql(Object value) {
        if (value instanceof Id id) {
            return id.value();
        } else if (value instanceof Amount amount) {
            return new BigDecimal(amount.value());
        } else if (value instanceof BigInteger big) {
            return new BigDecimal(big);
        } else if (value instanceof Instant time) {
            return time.getEpochSecond();
        } else if (value instanceof Bps rate) {
            return rate.value();
        } else if (value instanceof Integer small) {
            return small.longValue();
        }
        return value instanceof Enum<?> constant ? constant.name() : value;
    }

    @Nullable
    Object read(ResultSet row, int index) throws SQLException {
        Object stored = row.getObject(index);
        if (stored == null) {
            return null;
        }
        Class<?> type = field.accessor().getReturnType();
        return switch (kind) {
            case ID, ACCOUNT -> Shape.of(type).create(stored);
            case AMOUNT -> new Amount(((BigDecimal) stored).toBigIntegerExact());
            case BIG -> ((BigDecimal) stored).toBigIntegerExact();
            case BPS -> new Bps((Long) stored);
            case INTEGER ->
                type == int.class || type == Integer.class ? (Object) Math.toIntExact((Long) stored) : stored;
            case TIME -> Instant.ofEpochSecond((Long) stored);
            case ENUM -> Json.MAPPER.convertValue(stored, type);
            case BOOLEAN, TEXT -> stored;
            case JSON -> Json.MAPPER.readValue((String) stored, Json.MAPPER.constructType(field.type()));
        };
    }
}
