package dev.bursar.core.catalog;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A product's contract: the sealed families of its commands and events, and its error codes. Each is a bean. */
public abstract class Product {
    private final String label;
    private final List<ErrorCode> errors;
    private final List<Class<?>> messages;

    protected Product(String label, ErrorCode[] errors, Class<?>... families) {
        this.label = label;
        this.errors = List.of(errors);
        this.messages =
                Arrays.stream(families).flatMap(Product::recordsOf).distinct().toList();
    }

    private static Stream<Class<?>> recordsOf(Class<?> family) {
        return family.isRecord()
                ? Stream.of(family)
                : Arrays.stream(family.getPermittedSubclasses()).flatMap(Product::recordsOf);
    }

    public String label() {
        return label;
    }

    public List<ErrorCode> errors() {
        return errors;
    }

    public <T> Stream<Class<? extends T>> messages(Class<T> kind) {
        return messages.stream().filter(kind::isAssignableFrom).map(type -> type.asSubclass(kind));
    }

    public Problem problem(Refusal refusal) {
        return Problem.of(numbered(refusal));
    }

    /** The refusal as this product's routes answer it, whichever route goes on to carry it. */
    public Refusal numbered(Refusal refusal) {
        return refusal.numbered(numberOf(refusal.code()));
    }

    /** A shared code has a number only on the routes of a product that gives it one. */
    private @Nullable Integer numberOf(ErrorCode code) {
        return errors.stream()
                .filter(own -> own.name().equals(code.name()))
                .findFirst()
                .orElse(code)
                .number();
    }
}
