package dev.bursar.server;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Post;
import dev.bursar.core.catalog.Shape;
import dev.bursar.ledger.api.ContractId;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.asm.ClassReader;

/**
 * The names that only products declare, and where a text uses one.
 *
 * <p>A name such as {@code LoanNotActive}, {@code rev_ovrd} or {@code ranked-bids} is no English, and counts anywhere. One
 * plain word counts where it is written as a route ({@code /loans}) or an account ({@code vault:acme}). A collection,
 * account kind or event type also counts as a whole text.
 */
record ProductNames(Set<String> nouns, Set<String> others) {
    private static final Pattern WORD = Pattern.compile("\\w+(?:-\\w+)*");
    private static final Pattern PLAIN_WORD = Pattern.compile("[A-Za-z][a-z]*");
    private static final int CONSTANT_STRING = 8;

    static ProductNames of(Collection<JavaClass> products, Collection<JavaClass> rest) {
        Set<String> shared = rest.stream()
                .map(JavaClass::reflect)
                .flatMap(type -> Stream.concat(nounsOf(type), othersOf(type)))
                .collect(Collectors.toSet());
        List<Class<?>> types =
                products.stream().<Class<?>>map(JavaClass::reflect).toList();
        return new ProductNames(
                types.stream()
                        .flatMap(ProductNames::nounsOf)
                        .filter(name -> !shared.contains(name))
                        .collect(Collectors.toSet()),
                types.stream()
                        .flatMap(ProductNames::othersOf)
                        .filter(name -> !shared.contains(name))
                        .collect(Collectors.toSet()));
    }

    boolean occurIn(String text) {
        return nouns.contains(text)
                || WORD.matcher(text)
                        .results()
                        .filter(word -> nouns.contains(word.group()) || others.contains(word.group()))
                        .anyMatch(word -> isWrittenAsAName(word, text));
    }

    /** Those in its code, pieces of concatenations included, and those in the annotations on it. */
    static Stream<String> textsIn(JavaClass type) {
        List<String> texts = new ArrayList<>();
        try (InputStream bytes = type.getSource().orElseThrow().getUri().toURL().openStream()) {
            ClassReader file = new ClassReader(bytes);
            char[] buffer = new char[file.getMaxStringLength()];
            for (int entry = 1; entry < file.getItemCount(); entry++) {
                int offset = file.getItem(entry);
                if (offset > 0 && file.readByte(offset - 1) == CONSTANT_STRING) {
                    texts.add(file.readUTF8(offset, buffer));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Stream.concat(
                // The compiler writes its own for serializable lambdas.
                texts.stream().filter(text -> !text.contains("dev/bursar/")),
                type.getAnnotations().stream()
                        .flatMap(annotation -> annotation.getProperties().values().stream())
                        .flatMap(value -> value instanceof Object[] many ? Stream.of(many) : Stream.of(value))
                        .filter(String.class::isInstance)
                        .map(String.class::cast));
    }

    private static boolean isWrittenAsAName(MatchResult word, String text) {
        return !PLAIN_WORD.matcher(word.group()).matches()
                || text.startsWith("/", word.start() - 1)
                || text.substring(word.end()).matches("(?s):(\\S.*)?");
    }

    /** Its collection, event type or account kind. */
    private static Stream<String> nounsOf(Class<?> type) {
        if (type.isAnnotationPresent(EventType.class)) {
            return Stream.of(type.getAnnotation(EventType.class).value());
        }
        if (type.isRecord() && ContractId.class.isAssignableFrom(type)) {
            return Stream.of(
                    ((ContractId) Shape.of(type).create("any")).account().kind());
        }
        return routeOf(type).limit(1);
    }

    /** Its error codes, and the name and route of a view or a message. A plain verb belongs to nobody. */
    private static Stream<String> othersOf(Class<?> type) {
        if (type.isEnum() && ErrorCode.class.isAssignableFrom(type)) {
            return Stream.of(type.getEnumConstants()).map(Object::toString);
        }
        return type.isRecord() && type.getPackageName().endsWith(".api")
                ? Stream.concat(
                        Stream.of(type.getSimpleName()),
                        routeOf(type)
                                .skip(1)
                                .filter(part -> type.isAnnotationPresent(Get.class)
                                        || !PLAIN_WORD.matcher(part).matches()))
                : Stream.empty();
    }

    private static Stream<String> routeOf(Class<?> type) {
        Post post = type.getAnnotation(Post.class);
        Get get = type.getAnnotation(Get.class);
        return WORD.matcher(post != null ? post.path() : get != null ? get.path() : "")
                .results()
                .map(MatchResult::group);
    }
}
