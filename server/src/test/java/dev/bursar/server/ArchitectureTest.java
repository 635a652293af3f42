package dev.bursar.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses BURSAR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bursar");
    private static final String COMMAND_SIDE = "dev.bursar.*.command..";
    private static final String QUERY_SIDE = "dev.bursar.*.query..";
    private static final String SERVER = "dev.bursar.server..";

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
                .resideInAnyPackage("dev.bursar.*.api", "dev.bursar.core.catalog", "dev.bursar.core.log")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(COMMAND_SIDE, QUERY_SIDE, SERVER, "org.springframework..", "org.axonframework..")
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
    void nothingOnTheClassPathCanReportUsageToAxonsVendor() {
        assertThatThrownBy(() -> Class.forName("org.axonframework.config.DefaultConfigurer"))
                .isInstanceOf(ClassNotFoundException.class);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.axonframework.updates..")
                .check(BURSAR);
    }
}
