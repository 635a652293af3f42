package dev.bursar.server.promises;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A Java program that compiled against the {@code api} packages of a release still does. */
class ReleasedTypesTest {
    private static final Set<String> ON_EVERY_RECORD_OR_ENUM =
            Set.of("equals", "hashCode", "toString", "values", "valueOf");

    @Test
    void everyPublicTypeAndMemberIsStillThere() throws IOException {
        List<String> signatures = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.bursar").stream()
                        .filter(type -> type.getPackageName().endsWith(".api"))
                        .map(JavaClass::reflect)
                        .filter(ReleasedTypesTest::isPublic)
                        .flatMap(ReleasedTypesTest::signatures)
                        .toList();

        Released.assertKept("types", signatures);
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        return Stream.of(
                        Stream.of(kind),
                        Arrays.stream(type.getGenericInterfaces()).map(parent -> "is " + name(parent)),
                        Arrays.stream(type.getConstructors()).map(ReleasedTypesTest::signature),
                        Arrays.stream(type.getDeclaredFields())
                                .filter(field -> Modifier.isPublic(field.getModifiers()))
                                .map(ReleasedTypesTest::signature),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                                .filter(method -> !ON_EVERY_RECORD_OR_ENUM.contains(method.getName()))
                                .map(ReleasedTypesTest::signature))
                .flatMap(Function.identity())
                .map(member -> type.getName().substring("dev.bursar.".length()) + " " + member);
    }

    private static String signature(Constructor<?> constructor) {
        return "new" + parameters(constructor.getGenericParameterTypes());
    }

    private static String signature(Field field) {
        return field.isEnumConstant() ? field.getName() : field.getName() + ": " + name(field.getGenericType());
    }

    private static String signature(Method method) {
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                + method.getName()
                + parameters(method.getGenericParameterTypes())
                + ": "
                + name(method.getGenericReturnType());
    }

    private static String parameters(Type[] types) {
        return Arrays.stream(types).map(ReleasedTypesTest::name).collect(Collectors.joining(", ", "(", ")"));
    }

    /** A type that moves is missed on its own line, so its package need not be said again. */
    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b([a-z]\\w*\\.)+", "");
    }
}
