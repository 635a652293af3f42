package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs bin/bursar in a small copy of the project, with stand-ins for mvn and java that print how they were called. */
@Tag("slow")
class LauncherIT {
    private static final String BUILD = "mvn -q -Dquick -DskipTests package -pl server -am";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = folder.toRealPath().resolve("my project");
        write(project.resolve("bin/bursar"), Files.readString(Path.of("..", "bin", "bursar")));
        write(project.resolve("pom.xml"), "");
        write(project.resolve("server/pom.xml"), "");
        write(project.resolve("shared-api/src/main/Amount.java"), "");
        write(folder.resolve("tools/java"), "#!/bin/sh\nprintf '[%s]' \"$@\"\n");
        write(
                folder.resolve("tools/mvn"),
                "#!/bin/sh\necho mvn \"$@\"\nmkdir -p server/target\n: >>server/target/bursar.jar\n");
    }

    @Test
    void itBuildsAMissingJarAndPassesItsArgumentsOn() throws Exception {
        Output output = launch(0);
        assertThat(output.stderr()).contains(BUILD);
        assertThat(output.stdout()).isEqualTo("[-Xmx1g][-Da=b][-jar][%s][serve][--bursar.data=my data]", jar());
        assertThat(launch(0).stderr()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "server/pom.xml", "shared-api/src/main/Amount.java"})
    void itRebuildsAStaleJar(String changed) throws Exception {
        launch(0);
        Files.setLastModifiedTime(
                project.resolve(changed),
                FileTime.from(Files.getLastModifiedTime(jar()).toInstant().plusSeconds(5)));
        assertThat(launch(0).stderr()).contains(BUILD);
    }

    @Test
    void aFailedBuildStartsNothing() throws Exception {
        write(folder.resolve("tools/mvn"), "#!/bin/sh\nexit 1\n");
        assertThat(launch(1).stdout()).isEmpty();
    }

    private Path jar() {
        return project.resolve("server/target/bursar.jar");
    }

    private Output launch(int expectedStatus) throws Exception {
        Path elsewhere = Files.createTempDirectory(folder, "run");
        Path link = Files.createSymbolicLink(elsewhere.resolve("bursar"), project.resolve("bin/bursar"));
        ProcessBuilder launcher = new ProcessBuilder("sh", link.toString(), "serve", "--bursar.data=my data")
                .directory(elsewhere.toFile());
        launcher.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
        launcher.environment().put("BURSAR_JAVA_OPTS", "-Xmx1g -Da=b");
        Output output = new Output(elsewhere);
        assertThat(output.capture(launcher).start().waitFor()).as(output.all()).isEqualTo(expectedStatus);
        return output;
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
