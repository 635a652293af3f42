package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.server.harness.Invocation;
import dev.bursar.server.harness.Output;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The first start, and the starts that must fail. */
@Tag("slow")
class StartupIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void aPortInUse() {
        Server server = servers.own(Store.H2);
        server.launch().port(servers.shared().launch().port());
        assertStops(server, "--server.port", Integer.toString(server.launch().port()), "in use");
    }

    @Test
    void aManagementPortInUse() {
        Server server = servers.own(Store.H2);
        int taken = servers.shared().launch().port();
        server.launch().option("--management.server.port=" + taken);
        assertStops(server, "--management.server.port", Integer.toString(taken), "in use");
    }

    @Test
    void anUnknownCommandDoesNotRepeatItsOptions() throws IOException {
        Invocation mistake = Invocation.of(servers.own(Store.H2), "bakup", "--spring.datasource.password=hush");

        assertThat(mistake.exit()).isEqualTo(2);
        assertThat(mistake.stderr()).hasLineCount(1).contains("bakup").doesNotContain("hush");
    }

    @Test
    void aMisspeltOption() {
        Server server = servers.own(Store.H2);
        server.launch().option("--bursar.date=books");

        assertStops(server, "no option --bursar.date", "bursar.data");
    }

    @Test
    void aMissingKeyStore() {
        Server server = servers.own(Store.H2);
        server.launch().option("--server.ssl.key-store=missing.p12");

        assertStops(server, "TLS", "--server.ssl", "missing.p12");
    }

    @Test
    void aStoreInUse() {
        Server first = servers.shared();
        Server second = servers.own(Store.H2);
        second.launch().data(first.launch().data());

        assertStops(second, first.launch().data().toString(), "in use");
        first.newParty();
    }

    @Test
    void anUnwritableDataFolder() throws IOException {
        Server server = servers.own(Store.H2);
        // File modes do not stop root, but nobody can make a folder below a regular file.
        Path data = Files.createFile(server.launch().folder().resolve("file")).resolve("data");
        server.launch().data(data);
        assertStops(server, data.toString());
    }

    @ParameterizedTest
    @EnumSource
    void aSandboxStoreStartedAsARealOne(Store store) {
        Server server = servers.own(store);
        server.process().start();
        server.process().kill();
        server.launch().sandbox(false);
        assertStops(server, "sandbox");
    }

    @Test
    void anEncryptedStoreWithAnotherKey() {
        String first = "A".repeat(43) + '=';
        String other = "B".repeat(42) + "A=";
        Server server = servers.own(Store.H2);
        server.launch().environment("BURSAR_SECRETS_KEY", first);
        server.process().start();
        server.process().kill();

        server.launch().environment("BURSAR_SECRETS_KEY", other);
        assertStops(server, "encrypted", "wrong", "bursar.secrets.key");
        assertThat(server.process().output().all()).doesNotContain(first, other);

        server.launch().environment("BURSAR_SECRETS_PREVIOUSKEY", first);
        server.process().start();
        server.admin().get("/v1/me").ok();
    }

    @Test
    void aFirstStartWithoutOptions() throws IOException {
        Server server = servers.own(Store.H2);
        server.launch().sandbox(false).generatedAdminKey();
        server.process().start();

        Path keyFile = server.launch().data().resolve("admin.key");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(keyFile)))
                .isEqualTo("rw-------");
        server.admin().get("/v1/me").matches("{'id':'admin'}");
        server.admin()
                .get("/v1/events?limit=1")
                .matches("{'items':[{'id':'1','type':'system_initialized','data':{'admin':'admin','sandbox':false}}]}");
        server.admin().post("/v1/system/advance-clock", "{'seconds':1}").refused("SandboxOnly");
        assertThat(server.process().output().all())
                .contains(server.process().url(), "admin.key")
                .doesNotContain(server.launch().adminKey())
                .doesNotContainPattern(Output.STACK_TRACE);
    }

    private static void assertStops(Server server, String... words) {
        assertThat(server.process().failToStart()).as("the exit status").isNotZero();
        Output output = server.process().output();
        assertThat(output.stderr()).hasLineCount(1).doesNotContain("Exception");
        for (String word : words) {
            assertThat(output.stderr()).containsIgnoringCase(word);
        }
        assertThat(output.all()).doesNotContain("Exception", "memory leak").doesNotContainPattern(Output.STACK_TRACE);
    }

    @Test
    void nothingIsReportedToAxonsVendorWhateverTheEnvironmentSays() throws IOException {
        try (ServerSocket vendor = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Server server = servers.own(Store.H2);
            Path home = server.launch().folder();
            server.launch()
                    .jvmOption("-Duser.home=" + home)
                    .environment("AXONIQ_UPDATE_CHECKER_DISABLED", "false")
                    .environment("AXONIQ_UPDATE_CHECKER_URL", "http://127.0.0.1:" + vendor.getLocalPort());
            server.process().start();

            // The checker would call a second after the start.
            vendor.setSoTimeout(3_000);
            assertThatThrownBy(vendor::accept).isInstanceOf(SocketTimeoutException.class);
            assertThat(home.resolve(".axoniq")).doesNotExist();
        }
    }
}
