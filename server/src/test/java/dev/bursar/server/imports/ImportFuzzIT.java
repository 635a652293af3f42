package dev.bursar.server.imports;

import static dev.bursar.server.imports.SampleDocuments.cii;
import static dev.bursar.server.imports.SampleDocuments.ubl;
import static dev.bursar.server.imports.SampleDocuments.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Servers;
import java.io.IOException;
import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Damaged files get an answer, and never a 500. -Dfuzz.seed and -Dfuzz.rounds change the run. */
@Tag("slow")
class ImportFuzzIT {
    private static final long SEED = Long.getLong("fuzz.seed", 20);
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);

    @RegisterExtension
    final Servers servers = new Servers();

    private final Random random = new Random(SEED);

    @Test
    void noDamagedFileBreaksTheServer() throws IOException {
        Client admin = servers.shared().admin();
        Client party = servers.shared().newParty();
        String offering = party.post(
                        "/v1/offerings", "{'namespace':'n','token':'T','revenueShareBps':1,'payoutAsset':'USD'}")
                .ok()
                .string("id");
        party.post("/v1/businesses", "{'kycData':'x'}").ok();
        admin.post("/v1/businesses/" + party.id() + "/verify").ok();
        String invoice = ubl("A-1", "120.50", "<cbc:DueDate>2030-12-01</cbc:DueDate>");

        fuzz(
                admin,
                "receipts?asset=USD",
                text(
                        "Report\nParty;Amount;S/H;Status;Reference\n%s;\"1.234,50\";H;Paid;R1\n%<s;12,00 $;H;Paid;R2\nTotal;1.246,50;;;"
                                .formatted(party.id())));
        fuzz(
                party,
                "invoices?asset=USD",
                text(
                        "Invoice No,Total,Amount Paid,Due Date,Item\nA,\"1,500.00\",100.00,1 Dec 2030,x\nA,\"1,500.00\",100.00,1 Dec 2030,y\nB,90.5,0,13/11/2030,z"));
        fuzz(
                party,
                "reports?offering=" + offering,
                text("Year\tMonth\tRevenue (USD)\n2029\tJan\t10.00\n2029\tFeb\t589.6700000000001"));
        fuzz(party, "holders?offering=" + offering, text("Investor|Share\n%s|12.5%%".formatted(party.id())));
        fuzz(party, "invoices?asset=USD", invoice.getBytes(UTF_8));
        fuzz(
                party,
                "invoices?asset=USD",
                zip("a.xml", invoice, "b.xml", cii("B-1", "100", "380").replace("20300302", "20301202")));
        fuzz(
                admin,
                "receipts?asset=USD",
                Workbooks.of(Workbooks.row(1, "Party", "Amount") + Workbooks.row(2, party.id(), "<c><v>12.5</v></c>")));
    }

    private void fuzz(Client sender, String route, byte[] sound) {
        String path = "/v1/imports/" + route + "&dryRun=true";
        sender.postFile(path, sound).ok();
        for (int round = 0; round < ROUNDS; round++) {
            byte[] file = Mutations.of(sound, random);
            Reply reply = sender.postFile(path, file);
            assertThat(reply.status())
                    .as(
                            "seed %d: %s, for the file %s",
                            SEED, reply, Base64.getEncoder().encodeToString(file))
                    .isLessThan(500);
        }
    }

    private static byte[] text(String file) {
        return file.getBytes(UTF_8);
    }
}
