package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.console.Crawl;
import dev.bursar.server.harness.ConsoleClient;
import dev.bursar.server.harness.Output;
import dev.bursar.server.harness.Ports;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.journal.Hledger;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class DemoIT {
    private final HttpClient http = HttpClient.newHttpClient();
    private final int port = Ports.free();
    private final Map<String, String> keys = new HashMap<>();

    @Test
    void fillsEveryProductOnAStoreOfItsOwn(@TempDir Path folder) throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Path usersData = folder.resolve("mine");
        Files.writeString(folder.resolve("application.properties"), "spring.datasource.url=not-a-url\n");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + temporary,
                        "-jar",
                        Path.of("target", "bursar.jar").toAbsolutePath().toString(),
                        "demo",
                        "--server.port=" + port)
                .directory(folder.toFile());
        command.environment().put("SPRING_DATASOURCE_URL", "jdbc:h2:file:" + usersData.resolve("bursar"));
        command.environment().put("BURSAR_DATA", usersData.toString());
        command.environment().put("BURSAR_ADMIN_KEY", "the-key-of-a-real-store");
        Output output = new Output(folder);
        Process demo = output.capture(command).start();
        try {
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> !demo.isAlive() || output.stdout().matches("(?s).*\nadmin .*\n"));
            assertThat(output.all())
                    .contains("http://127.0.0.1:" + port + "/")
                    .doesNotContain("the-key-of-a-real-store");
            output.stdout()
                    .lines()
                    .map(line -> List.of(line.split(" +")))
                    .forEach(words -> keys.put(words.get(0), words.get(words.size() - 1)));
            assertThat(temporary).isDirectoryContaining("glob:**/bursar-demo-*");
            checkTheBooks();
            checkTheJournal(folder);
            crawlTheConsole();
        } finally {
            demo.destroy();
            demo.waitFor();
        }
        assertThat(usersData).doesNotExist();
        assertThat(temporary).isDirectoryNotContaining("glob:**/bursar-demo-*");
    }

    private void checkTheBooks() {
        get("audrey", "audit/verify").matches("{'ok':true}");
        get("admin", "system").matches("{'sandbox':true}");
        assertThat(statuses("audrey", "invoices"))
                .containsOnly("Pending", "Verified", "Funded", "Paid", "Cancelled", "Refunded", "Defaulted");
        assertThat(statuses("lena", "loans")).containsOnly("Pending", "Active", "Repaid", "Defaulted");
        assertThat(statuses("northwind", "timelocks")).containsOnly("Open", "Claimed", "Reclaimed");
        assertThat(statuses("hana", "holds")).containsOnly("Open", "Closed");
        assertThat(statuses("northwind", "vestings")).containsOnly("Active", "Cancelled");
        assertThat(statuses("sam", "proposals")).containsExactly("Executed", "Open");
        assertThat(statuses("vera", "businesses")).contains("Pending");
        assertThat(get("northwind", "offerings").list("items")).hasSize(2);
        assertThat(get("hana", "parties/hana/pending-claims").list("items")).hasSize(3);
        assertThat(get("alder", "invoices/alder-1014/ranked-bids").list("items"))
                .hasSize(2);
        assertThat(get("ivy", "invoices?disputed=true").list("items")).hasSize(1);
        assertThat(get("pixel", "vaults").list("items")).hasSize(2);
        assertThat(get("lena", "pools/high-street").at("utilizationBps").asInt())
                .isBetween(4000, 8000);
        assertThat(get("lena", "markets/main").each("assets", "price")).containsExactly("100", "111", "233500");
        assertThat(statuses("tess", "payouts"))
                .containsExactly("Settled", "Settled", "Settled", "Settled", "Requested");
        assertThat(get("tess", "bank-entries?status=Unmatched").each("items", "amount"))
                .containsExactly("32000", "7500", "-750");
        get("tess", "audit/safeguarding?asset=EUR").matches("{'recordedByHand':'0','unexplained':'38750'}");
    }

    private void checkTheJournal(Path folder) throws IOException {
        if (!Hledger.isWanted()) {
            return;
        }
        Hledger hledger = new Hledger(path -> get("audrey", path), folder);
        LocalDate today = LocalDate.parse(get("admin", "system").string("now").substring(0, 10));
        assertThat(hledger.agreesOn(null, null)).isGreaterThan(20);
        assertThat(hledger.agreesOn(today.minusMonths(9), null)).isGreaterThan(20);
        assertThat(hledger.agreesOn(today.minusMonths(6), today.minusMonths(3))).isPositive();
        assertThat(hledger.agreesOn(today, null)).isGreaterThan(20);
    }

    private void crawlTheConsole() throws Exception {
        List<String> parties = keys.keySet().stream()
                .filter(party -> keys.get(party).startsWith("bsr_"))
                .sorted()
                .toList();
        assertThat(parties).hasSizeGreaterThan(10);
        List<String> faults = new ArrayList<>();
        for (String party : parties) {
            Crawl crawl = new Crawl(new ConsoleClient("http://127.0.0.1:" + port, keys.get(party)));
            assertThat(crawl.kindsOfPages()).as(party).isGreaterThan(20);
            crawl.faults().forEach(fault -> faults.add(party + ": " + fault));
        }
        assertThat(faults).isEmpty();
    }

    private List<String> statuses(String party, String collection) {
        return get(party, collection + "?limit=100").each("items", "status");
    }

    private Reply get(String party, String path) {
        HttpResponse<String> response = http.sendAsync(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/v1/" + path))
                                .header("Authorization", "Bearer " + keys.get(party))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
        return new Reply(party + " GET " + path, response.statusCode(), response.headers(), response.body()).ok();
    }
}
