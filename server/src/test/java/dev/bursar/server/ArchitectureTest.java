package dev.bursar.server;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.axonframework.springboot.autoconfig.UpdateCheckerAutoConfiguration;
import org.junit.jupiter.api.Test;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.stereotype.Component;

class ArchitectureTest {
    private static final JavaClasses BURSAR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bursar");
    private static final String COMMAND_SIDE = "dev.bursar.*.command..";
    private static final String QUERY_SIDE = "dev.bursar.*.query..";
    private static final String SERVER = "dev.bursar.server..";

    /** Any other package below dev.bursar is a product. */
    private static final Set<String> NO_PRODUCTS = Set.of(
            "core",
            "server",
            "party",
            "ledger",
            "governance",
            "webhook",
            "operations",
            "feed",
            "lending",
            "privacy",
            "proof",
            "accounting",
            "position");

    @Test
    void nothingOutsideAProductDependsOnIt() {
        assertThat(BURSAR.stream()
                        .filter(type -> !isDemo(type))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> isInAProduct(use.getTargetClass())
                                && !areaOf(use.getTargetClass()).equals(areaOf(use.getOriginClass())))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void productsLieOnNoCycle() {
        slices().matching("dev.bursar.(*)..")
                .should()
                .beFreeOfCycles()
                .check(BURSAR.that(DescribedPredicate.describe("in a product", ArchitectureTest::isInAProduct)));
    }

    @Test
    void nothingOutsideTheProductsKnowsOneByAString() {
        Map<Boolean, List<JavaClass>> byInAProduct = BURSAR.stream()
                .filter(type -> !isDemo(type))
                .collect(Collectors.partitioningBy(ArchitectureTest::isInAProduct));
        ProductNames names = ProductNames.of(byInAProduct.get(true), byInAProduct.get(false));
        assertThat(List.of(
                        "pools", "See /v1/loans.", "vault:acme", "LoanNotActive", "rev_ovrd", "ranked-bids", "BidView"))
                .allMatch(names::occurIn);
        assertThat(List.of("The pool is closed.", "Unauthorized", "/system", "position"))
                .noneMatch(names::occurIn);

        assertThat(byInAProduct.get(false).stream()
                        .flatMap(type -> ProductNames.textsIn(type)
                                .filter(names::occurIn)
                                .map(text -> type.getName() + ": " + text)))
                .isEmpty();
    }

    @Test
    void noTwoClassesShareASimpleName() {
        Map<String, List<String>> byName = BURSAR.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));
        // Both of these are released.
        assertThat(byName.values().stream().filter(names -> names.size() > 1).flatMap(List::stream))
                .containsExactlyInAnyOrder("dev.bursar.market.api.Funds", "dev.bursar.offering.api.Funds");
    }

    @Test
    void theTwoSidesNeverKnowEachOther() {
        noClasses()
                .that()
                .resideInAPackage(COMMAND_SIDE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(QUERY_SIDE, SERVER)
                .check(BURSAR);
        noClasses()
                .that()
                .resideInAPackage(QUERY_SIDE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(COMMAND_SIDE, SERVER)
                .check(BURSAR);
    }

    @Test
    void theSharedApiKnowsNeitherSideNorAnyFramework() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.bursar.*.api", "dev.bursar.core.log")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(COMMAND_SIDE, QUERY_SIDE, SERVER, "org.springframework..", "org.axonframework..")
                .check(BURSAR);
    }

    @Test
    void theCatalogKnowsNeitherSideAndOfTheFrameworksOnlyThatItIsMadeOfBeans() {
        noClasses()
                .that()
                .resideInAPackage("dev.bursar.core.catalog")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                COMMAND_SIDE, QUERY_SIDE, SERVER, "org.springframework..", "org.axonframework..")
                        .and(not(belongToAnyOf(Component.class, Order.class))))
                .check(BURSAR);
    }

    @Test
    void rulesAndReadModelsNeverReadTheWallClock() {
        noClasses()
                .that()
                .resideOutsideOfPackage(SERVER)
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(BURSAR);
    }

    @Test
    void reportingUsageToAxonsVendorIsSwitchedOff() throws IOException {
        Properties settings = PropertiesLoaderUtils.loadProperties(new ClassPathResource("application.properties"));
        assertThat(settings.getProperty("axon.update-check.disabled")).isEqualTo("true");
        assertThat(settings.getProperty("spring.autoconfigure.exclude"))
                .contains(UpdateCheckerAutoConfiguration.class.getName());
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.axonframework.updates..")
                .check(BURSAR);
    }

    private static boolean isDemo(JavaClass type) {
        return type.getPackageName().startsWith("dev.bursar.server.demo");
    }

    private static boolean isInAProduct(JavaClass type) {
        return type.getPackageName().startsWith("dev.bursar.") && !NO_PRODUCTS.contains(areaOf(type));
    }

    private static String areaOf(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[2];
    }
}
