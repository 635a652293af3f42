package dev.bursar.server.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Invocation;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The two commands that an outsider runs, across a restore. */
@Tag("slow")
class WitnessIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @TempDir
    Path folder;

    private Client ada;
    private String key;

    @Test
    void aRestoreKeepsTheKeyAndTheTreeButAWitnessSeesWhatItLost() throws IOException {
        Server first = servers.own(Store.H2);
        first.process().start();
        first.asset("USD", 2);
        ada = first.party("ada");
        key = ada.get("/v1/audit/key").ok().string("verifierKey");
        long kept = ProofsIT.grow(first, ada, 70);
        String checkpoint = ada.get("/v1/audit/checkpoint").ok().body();
        Path archive = save(first.admin(), "backup", "archive");
        assertThat(witness(first).ok()).contains("first checkpoint");
        long lost = ProofsIT.grow(first, ada, 5);
        assertThat(witness(first).ok()).contains("from " + kept + " to " + lost);
        Path receipt = save(ada, "receipt?position=" + lost, "receipt");
        first.process().kill();

        assertThat(checkReceipt(receipt).ok()).contains("event " + lost, "funds_received", "Zoë");
        Files.writeString(receipt, Files.readString(receipt).replace("USD", "EUR"));
        checkReceipt(receipt).refused("The receipt is false");

        Server second = servers.own(Store.POSTGRESQL);
        Invocation.of(second, "restore", archive).ok();
        second.process().start();
        Client again = ada.via(second);
        assertThat(again.get("/v1/audit/key").ok().string("verifierKey")).isEqualTo(key);
        assertThat(again.get("/v1/audit/checkpoint").ok().body()).isEqualTo(checkpoint);
        witness(second).refused("cut short");
        for (int event = 0; event < 6; event++) {
            again.post(again.own("withdraw"), "{'asset':'USD','amount':'1'}").ok();
        }
        witness(second).refused("rewritten");
    }

    private Path save(Client reader, String route, String file) throws IOException {
        return Files.writeString(
                folder.resolve(file), reader.get("/v1/audit/" + route).ok().body());
    }

    private Invocation witness(Server server) throws IOException {
        return Invocation.alone(
                folder,
                Map.of(RemoteLog.API_KEY, ada.key()),
                "witness",
                server.process().url(),
                "--key",
                key,
                "--state",
                "state");
    }

    private Invocation checkReceipt(Path receipt) throws IOException {
        return Invocation.alone(folder, Map.of(), "check-receipt", receipt.toString(), "--key", key);
    }
}
