package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Output;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Store.class)
    void theManualsPythonReachesTheServersHash(Store store) throws Exception {
        Server server = servers.shared(store);
        server.newPartyWith(5);
        Client auditor = server.newParty("auditor");
        Reply head = auditor.get("/v1/audit/head").ok();
        Reply export = auditor.get("/v1/audit/export").ok();
        assertThat(export.header("Content-Type")).startsWith("application/x-ndjson");
        Path lines = Files.writeString(folder.resolve("log.ndjson"), export.body());
        String script = Files.readString(Path.of("..", "docs", "audit.md"))
                .split("```python\n", -1)[1]
                .split("```", -1)[0];

        Output output = new Output(folder);
        try {
            assertThat(output.capture(new ProcessBuilder("python3", "-c", script).redirectInput(lines.toFile()))
                            .start()
                            .waitFor())
                    .isZero();
        } catch (IOException e) {
            abort("python3 is not installed");
        }
        assertThat(output.stdout().strip()).isEqualTo(server.position() + " " + head.string("hash"));
    }

    @Test
    void headAndExportKeepToTheirRanges() {
        Server server = servers.shared();
        server.newPartyWith(5);
        Client admin = server.admin();
        long last = server.position();
        admin.get("/v1/audit/head?position=0").ok().matches("{'position':0,'hash':'%s'}", "0".repeat(64));
        admin.get("/v1/audit/head?position=" + (last + 1)).refused("InvalidValue");
        admin.get("/v1/audit/head?position=-1").refused("InvalidValue");
        admin.get("/v1/audit/export?after=-1").refused("InvalidValue");
        admin.get("/v1/audit/export?until=x").refused("MalformedRequest");
        List<String> all = admin.get("/v1/audit/export?until=" + (last + 9))
                .ok()
                .body()
                .lines()
                .toList();
        assertThat(all).hasSize((int) last);
        assertThat(admin.get("/v1/audit/export?after=1&until=3").ok().body())
                .isEqualTo(all.get(1) + '\n' + all.get(2) + '\n');
        assertThat(admin.get("/v1/audit/export?after=" + last).ok().body()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/audit/head", "/v1/audit/export", "/v1/audit/verify"})
    void onlyAuditorsMayAsk(String path) {
        Server server = servers.shared();
        server.nobody().get(path).refused("Unauthenticated");
        server.newParty().get(path).refused("Unauthorized");
        server.admin().get(path + "?unknown=1").refused("MalformedRequest");
        server.newParty("auditor").get(path).ok();
    }

    @Test
    void theCommandLineVerifiesAStoppedStore() throws Exception {
        Server server = servers.own(Store.H2);
        Path data = server.launch().data();
        assertThat(verify(data, 1).stderr()).contains("there is none").hasLineCount(1);
        assertThat(data).doesNotExist();

        server.process().start();
        server.asset("USD", 2);
        server.newPartyWith(5);
        long last = server.position();
        server.process().kill();
        assertThat(verify(data, 0).all())
                .contains("sound up to position " + last)
                .hasLineCount(1);

        try (Connection store = DriverManager.getConnection("jdbc:h2:file:" + data.resolve("bursar"));
                Statement damage = store.createStatement()) {
            damage.executeUpdate("UPDATE event_log SET line = X'00' WHERE position >= 3");
        }
        assertThat(verify(data, 1).stderr()).contains("chain at position 3:").hasLineCount(1);
    }

    private Output verify(Path data, int exit) throws Exception {
        Output output = new Output(Files.createTempDirectory(folder, "run"));
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target", "bursar.jar").toString(),
                "verify",
                "--bursar.data=" + data);
        command.environment().keySet().removeIf(name -> name.matches("(BURSAR|SPRING)_.*|.*JAVA.*_OPTIONS"));
        assertThat(output.capture(command).start().waitFor()).as(output.all()).isEqualTo(exit);
        return output;
    }
}
