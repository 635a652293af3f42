package dev.bursar.server.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** hledger on awkward books. DemoIT gives it a year of every product, on H2. */
@Tag("slow")
class JournalIT {
    private static final LocalDate FIRST_DAY = LocalDate.of(2030, 1, 1);
    private static final String REFERENCE =
            "a; b | é, date:x [2030-13-45]\n2030-01-01 forged\r\n    assets:world  1 JPY";

    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void hledgerAgrees(@TempDir Path folder) throws IOException {
        assumeTrue(Hledger.isWanted(), "hledger is not installed");
        Server server = servers.own(Store.POSTGRESQL);
        server.process().start();
        Client admin = server.admin();
        Hledger hledger = new Hledger(path -> admin.get("/v1/" + path), folder);
        assertThat(hledger.agreesOn(null, null)).isZero();

        Client ada = server.newParty();
        Map.of("JPY", 0, "K.3-x", 3, "18", 18).forEach((asset, decimals) -> {
            admin.post("/v1/assets", "{'id':'%s','decimals':%d}", asset, decimals)
                    .ok();
            String body = JsonMapper.shared()
                    .writeValueAsString(Map.of("asset", asset, "amount", "1000", "reference", REFERENCE));
            admin.send("POST", ada.own("fund"), body).ok();
        });
        admin.post("/v1/system/advance-clock", "{'seconds':172800}").ok();
        ada.post(ada.own("withdraw"), "{'asset':'K.3-x','amount':'1000'}").ok();
        admin.post(ada.own("fund"), "{'asset':'18','amount':'%s'}", "9".repeat(38))
                .ok();
        // More accounts than a page of balances, and more events than a slice of the log.
        admin.post(
                        "/v1/batch",
                        "{'commands':[%s]}"
                                .formatted(IntStream.range(0, 1100)
                                        .mapToObj(n ->
                                                "{'path':'/v1/parties','body':{'id':'p%d'}},{'path':'/v1/parties/p%d/fund','body':{'asset':'JPY','amount':'%d'}}"
                                                        .formatted(n, n, n + 1))
                                        .collect(Collectors.joining(","))))
                .ok();
        admin.post("/v1/system/advance-clock", "{'seconds':86400}").ok();
        // This account opens and closes at 0.
        admin.post(ada.own("fund"), "{'asset':'K.3-x','amount':'1'}").ok();
        ada.post(ada.own("withdraw"), "{'asset':'K.3-x','amount':'1'}").ok();

        assertThat(hledger.agreesOn(null, null)).isEqualTo(1104);
        assertThat(hledger.agreesOn(FIRST_DAY.plusDays(1), FIRST_DAY.plusDays(1)))
                .isEqualTo(6);
        assertThat(hledger.agreesOn(FIRST_DAY.plusDays(2), FIRST_DAY.plusDays(2)))
                .isEqualTo(1104);
        assertThat(hledger.agreesOn(FIRST_DAY.plusDays(3), null)).isEqualTo(1104);
        assertThat(hledger.agreesOn(FIRST_DAY.plusYears(1), null)).isEqualTo(1104);
        assertThat(hledger.agreesOn(null, FIRST_DAY.minusDays(1))).isZero();
        hledger.run(hledger.journal("&from=0000-01-01T00:00:00Z&zone=America/Lima"), "check")
                .ok();
        hledger.run(hledger.journal("&to=9999-12-31T23:59:59Z&zone=Asia/Tokyo"), "check")
                .ok();

        String journal = hledger.journal("&to=" + FIRST_DAY);
        String tag = hledger.run(journal, "tags", "--values").ok().strip();
        assertThat(Json.parse('"' + tag + '"').asString()).isEqualTo(REFERENCE);
        assertThat(hledger.run(journal.replace("  1000 JPY", "  999 JPY").replace("  -1000 JPY", "  -999 JPY"), "check")
                        .stderr())
                .contains("balance assertion");

        staysOneCutUnderWrites(
                hledger,
                () -> admin.post("/v1/parties/p999/fund", "{'asset':'JPY','amount':'1'}")
                        .ok());
    }

    private static void staysOneCutUnderWrites(Hledger hledger, Runnable write) throws IOException {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                write.run();
            }
        });
        List<String> journals;
        try {
            journals = Stream.of("", "&group=day", "&from=2030-01-04")
                    .map(hledger::journal)
                    .toList();
        } finally {
            done.set(true);
            writer.join();
        }
        for (String journal : journals) {
            hledger.run(journal, "check", "--strict").ok();
        }
    }
}
