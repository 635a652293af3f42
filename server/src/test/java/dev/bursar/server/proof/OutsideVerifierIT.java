package dev.bursar.server.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Invocation;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The code that checks Go's checksum database accepts Bursar's checkpoints and proofs. */
@Tag("slow")
class OutsideVerifierIT {
    /** Where Debian's golang-golang-x-mod-dev puts its sources. */
    private static final Path GOPATH = Path.of("/usr/share/gocode");

    private static final Path PROGRAM = Path.of("src", "test", "resources", "proofs", "verify.go");

    @RegisterExtension
    final Servers servers = new Servers();

    @TempDir
    Path folder;

    @Test
    void goAcceptsTheProofsButNotAChangedLine() throws IOException {
        assumeTrue(
                "required".equals(System.getenv("BURSAR_GO")) || isInstalled(),
                "golang-go and golang-golang-x-mod-dev are not installed");
        Server server = servers.shared();
        Client ada = server.newParty();
        long old = ProofsIT.grow(server, ada, 100);
        save(ada, "old", "checkpoint");
        long size = ProofsIT.grow(server, ada, 201);
        save(ada, "new", "checkpoint");
        save(ada, "key", "key");
        save(ada, "consistency", "consistency?from=" + old + "&to=" + size);
        Path inclusion = save(ada, "inclusion", "inclusion?position=" + old + "&size=" + size);

        assertThat(verify().ok()).isEqualTo("%d grew to %d, which holds %d\n".formatted(old, size, old));

        Files.writeString(inclusion, Files.readString(inclusion).replace("USD", "EUR"));
        Invocation changed = verify();
        assertThat(changed.exit()).isEqualTo(1);
        assertThat(changed.stderr()).contains("inclusion: invalid transparency proof");
    }

    private Path save(Client reader, String file, String route) throws IOException {
        return Files.writeString(
                folder.resolve(file), reader.get("/v1/audit/" + route).ok().body());
    }

    private Invocation verify() throws IOException {
        ProcessBuilder go =
                new ProcessBuilder("go", "run", PROGRAM.toAbsolutePath().toString());
        go.environment()
                .putAll(Map.of(
                        "GO111MODULE", "off",
                        "GOPATH", GOPATH.toString(),
                        "GOCACHE", folder.resolve("cache").toString()));
        return Invocation.of(go.directory(folder.toFile()), folder);
    }

    private static boolean isInstalled() {
        return Files.isDirectory(GOPATH.resolve("src/golang.org/x/mod/sumdb/tlog"))
                && Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "go")));
    }
}
