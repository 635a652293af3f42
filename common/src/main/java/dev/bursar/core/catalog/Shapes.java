package dev.bursar.core.catalog;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Implied;
import dev.bursar.core.api.NotAReader;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Required;
import dev.bursar.core.api.TimeOrDate;
import dev.bursar.ledger.api.Account;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads shapes by reflection. */
public final class Shapes {
    static final ClassValue<Shape.Struct> STRUCTS = new ClassValue<>() {
        @Override
        protected Shape.Struct computeValue(Class<?> type) {
            return struct(type);
        }
    };

    private static final Map<Class<?>, Shape.Kind> SCALARS = Map.ofEntries(
            Map.entry(Account.class, Shape.Kind.ACCOUNT),
            Map.entry(Amount.class, Shape.Kind.AMOUNT),
            Map.entry(BigInteger.class, Shape.Kind.BIG),
            Map.entry(Bps.class, Shape.Kind.BPS),
            Map.entry(long.class, Shape.Kind.INTEGER),
            Map.entry(Long.class, Shape.Kind.INTEGER),
            Map.entry(int.class, Shape.Kind.INTEGER),
            Map.entry(Integer.class, Shape.Kind.INTEGER),
            Map.entry(boolean.class, Shape.Kind.BOOLEAN),
            Map.entry(Boolean.class, Shape.Kind.BOOLEAN),
            Map.entry(Instant.class, Shape.Kind.TIME),
            Map.entry(TimeOrDate.class, Shape.Kind.TEXT),
            Map.entry(ZoneId.class, Shape.Kind.TEXT),
            Map.entry(LocalDate.class, Shape.Kind.TEXT),
            Map.entry(String.class, Shape.Kind.TEXT));

    private Shapes() {}

    public static Shape of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == Map.class
                    ? new Shape.MapOf(of(arguments[1]))
                    : new Shape.ListOf(of(arguments[0]));
        }
        Class<?> plain = (Class<?>) type;
        Shape.Kind kind = SCALARS.get(plain);
        if (kind != null) {
            return new Shape.Scalar(kind, plain);
        }
        if (Id.class.isAssignableFrom(plain)) {
            return new Shape.Scalar(Shape.Kind.ID, plain);
        }
        if (plain.isRecord()) {
            return Shape.of(plain);
        }
        return new Shape.Scalar(plain.isEnum() ? Shape.Kind.ENUM : Shape.Kind.JSON, plain);
    }

    /** A text that changes whenever the type's fields do, at any depth. Derived data is discarded when it has. */
    public static String signature(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Arrays.stream(generic.getActualTypeArguments())
                    .map(Shapes::signature)
                    .collect(joining(",", "<", ">"));
        }
        if (!(type instanceof Class<?> plain)
                || plain.isEnum()
                || !plain.getName().startsWith("dev.bursar.")) {
            return type.getTypeName();
        }
        return Arrays.stream(plain.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(field -> field.getName() + ':' + signature(field.getGenericType()))
                .sorted()
                .collect(joining(",", "{", "}"));
    }

    /** Visits every id in a value, going only into the fields that pass the filter. */
    public static void forEachId(@Nullable Object value, Predicate<Shape.Field> filter, Consumer<Id> visitor) {
        if (value instanceof Id id) {
            visitor.accept(id);
        } else if (value instanceof List<?> items) {
            items.forEach(item -> forEachId(item, filter, visitor));
        } else if (value instanceof Record && !SCALARS.containsKey(value.getClass())) {
            for (Shape.Field field : Shape.of(value.getClass()).fields()) {
                if (mayHoldIds(field.shape()) && filter.test(field)) {
                    forEachId(field.read(value), filter, visitor);
                }
            }
        }
    }

    private static boolean mayHoldIds(Shape shape) {
        return !(shape instanceof Shape.Scalar scalar)
                || scalar.kind() == Shape.Kind.ID
                || scalar.kind() == Shape.Kind.ACCOUNT
                || scalar.kind() == Shape.Kind.JSON;
    }

    private static Shape.Struct struct(Class<?> record) {
        // What Jackson leaves out is not on the wire. Such a record has a constructor without it.
        RecordComponent[] components = Arrays.stream(record.getRecordComponents())
                .filter(component -> !component.getAccessor().isAnnotationPresent(JsonIgnore.class))
                .toArray(RecordComponent[]::new);
        Class<?>[] types =
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Constructor<?> constructor = reflect(() -> record.getDeclaredConstructor(types));
        constructor.setAccessible(true);
        return new Shape.Struct(
                record, Arrays.stream(components).map(Shapes::field).toList(), constructor);
    }

    private static Shape.Field field(RecordComponent component) {
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        boolean generated = component.isAnnotationPresent(GeneratedIfAbsent.class);
        Default fallback = component.getAnnotation(Default.class);
        Implied implied = component.getAnnotation(Implied.class);
        Patch.Of patched = component.getAnnotation(Patch.Of.class);
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        // A field whose name is a Java keyword gives it to Jackson.
        JsonProperty renamed = accessor.getAnnotation(JsonProperty.class);
        return new Shape.Field(
                renamed == null ? component.getName() : renamed.value(),
                patched == null ? of(component.getGenericType()) : patchOf(patched.value()),
                component.getGenericType(),
                accessor,
                nullable,
                component.isAnnotationPresent(Required.class) || !(nullable || generated || fallback != null),
                generated,
                component.isAnnotationPresent(OwnLimit.class),
                !component.isAnnotationPresent(NotAReader.class),
                fallback == null ? null : fallback.value(),
                implied == null ? null : implied.value(),
                component.getAnnotation(Personal.class));
    }

    private static Shape.Struct patchOf(Class<?>[] records) {
        List<Shape.Field> fields = Arrays.stream(records)
                .flatMap(record -> struct(record).fields().stream())
                .map(Shape.Field::optional)
                .toList();
        return new Shape.Struct(Patch.class, fields, struct(Patch.class).constructor());
    }

    static <T> T reflect(Callable<T> call) {
        try {
            return call.call();
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
