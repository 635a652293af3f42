package dev.bursar.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.server.harness.BareConnection;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a node admits fits in its heap, and what does not fit is refused. */
@Tag("slow")
class SmallHeapIT {
    private static final String IMPORT = "/v1/imports/invoices?asset=USD";
    private static final int WIDE = 1_024;

    @RegisterExtension
    final Servers servers = new Servers();

    private Server server;
    private Client business;
    private LocalDate due;

    @AfterEach
    void theNodeCarriesOn() {
        server.newParty();
        assertThat(server.process().output().all()).doesNotContain("OutOfMemoryError");
    }

    @Test
    void wideInvoicesAreAdmittedByTheirBytes() {
        start(Store.H2, "-Xmx256m");
        assertThat(business.postFile(IMPORT, invoices(22_000, WIDE))
                        .refused("RequestTooLarge")
                        .string("detail"))
                .contains("Split the file", "-Xmx");
        assertThat(business.post("/v1/batch", batch(10_000))
                        .refused("RequestTooLarge")
                        .string("detail"))
                .contains("Split the batch", "-Xmx");

        int rows = 8_000;
        Reply reply = business.postFile(IMPORT, invoices(rows, WIDE));
        while (reply.status() == 413) {
            rows -= 500;
            reply = business.postFile(IMPORT, invoices(rows, WIDE));
        }

        reply.ok();
        assertThat(rows).isGreaterThanOrEqualTo(3_000);
        awaitInvoice(rows - 1);
    }

    @Test
    @EnabledIfSystemProperty(named = "thorough", matches = "true")
    void theLargestImportPassesOnPostgresql() {
        start(Store.POSTGRESQL, "-Xmx2g");
        byte[] file = invoices(50_000, 558);
        assertThat(file.length).isBetween(31 << 20, 32 << 20);

        business.postFile(IMPORT, file).ok().matches("{'rows':50000}");

        awaitInvoice(49_999);
    }

    @Test
    void streamsAreRefusedBeforeTheyFillTheHeap() throws IOException {
        start(Store.H2, "-Xmx256m");
        List<BareConnection> readers = new ArrayList<>();
        try {
            String key = "";
            String reply = "HTTP/1.1 200";
            while (reply.startsWith("HTTP/1.1 200") && readers.size() < 2_300) {
                key = readers.size() % 100 == 0 ? server.newParty().key() : key;
                BareConnection reader = new BareConnection(server);
                readers.add(reader);
                reply = reader.begin("GET /v1/events/stream?type=funds_withdrawn", "Authorization: Bearer " + key)
                        .reply();
            }

            assertThat(reply).contains("\"Overloaded\"");
            assertThat(readers).hasSizeGreaterThan(1_400);
            assertThat(readers.get(0).readThrough("\n\n")).isEqualTo(":\n\n");
            server.newPartyWith(1);
        } finally {
            for (BareConnection reader : readers) {
                reader.close();
            }
        }
        await().until(() -> server.admin().get("/actuator/prometheus").body().contains("bursar_streams_open 0.0"));
    }

    private void start(Store store, String heap) {
        server = servers.own(store);
        server.launch().jvmOption(heap);
        server.process().start();
        server.asset("USD", 2);
        server.admin()
                .post("/v1/system/configure-invoices", "{'maxActiveInvoices':0}")
                .ok();
        business = server.newParty();
        business.post("/v1/businesses", "{'kycData':'x'}").ok();
        server.admin().post("/v1/businesses/" + business.id() + "/verify").ok();
        due = LocalDate.parse(server.now().substring(0, 10)).plusDays(30);
    }

    private byte[] invoices(int count, int descriptionLength) {
        return IntStream.range(0, count)
                .mapToObj(
                        n -> "INV-%d,50,%s,%s,%s".formatted(n, due, "d".repeat(descriptionLength), tags(n, "%s", ";")))
                .collect(joining("\n", "number,amount,due,description,tags\n", ""))
                .getBytes(UTF_8);
    }

    private String batch(int count) {
        String command =
                "{'path':'/v1/invoices','body':{'number':'B-%d','asset':'USD','amount':'50','dueDate':'%sT00:00:00Z','description':'%s','tags':[%s]}}";
        return IntStream.range(0, count)
                .mapToObj(n -> command.formatted(n, due, "d".repeat(WIDE), tags(n, "'%s'", ",")))
                .collect(joining(",", "{'commands':[", "]}"));
    }

    private static String tags(int invoice, String form, String separator) {
        return IntStream.range(0, 10)
                .mapToObj(tag -> form.formatted("t" + tag + "-" + invoice))
                .collect(joining(separator));
    }

    /** Once it is listed, the read model has held the whole import too. */
    private void awaitInvoice(int number) {
        await().atMost(Duration.ofMinutes(3))
                .untilAsserted(() -> business.get("/v1/invoices?business=" + business.id() + "&tag=t0-" + number)
                        .matches("{'items':[{'number':'INV-%d'}]}", number));
    }
}
