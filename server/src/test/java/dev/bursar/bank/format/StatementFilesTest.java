package dev.bursar.bank.format;

import static dev.bursar.bank.format.BankFileSamples.IBAN;
import static dev.bursar.bank.format.BankFileSamples.STATUS_REPORT;
import static dev.bursar.bank.format.BankFileSamples.amt;
import static dev.bursar.bank.format.BankFileSamples.bal;
import static dev.bursar.bank.format.BankFileSamples.bytes;
import static dev.bursar.bank.format.BankFileSamples.camt;
import static dev.bursar.bank.format.BankFileSamples.details;
import static dev.bursar.bank.format.BankFileSamples.mt940;
import static dev.bursar.bank.format.BankFileSamples.ntry;
import static dev.bursar.bank.format.BankFileSamples.read;
import static dev.bursar.bank.format.BankFileSamples.statement;
import static dev.bursar.bank.format.BankFileSamples.stmt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.bank.api.StatusReport;
import dev.bursar.bank.api.StatusReport.ReportedBatch;
import dev.bursar.bank.api.StatusReport.ReportedPayment;
import dev.bursar.bank.api.StatusReport.Ruling;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.server.imports.Mutations;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class StatementFilesTest {
    private static final String CAMT =
            camt(stmt(bal("OPBD", "0"), bal("CLBD", "1"), ntry("1", details(amt("3"), amt("-2")))));
    private static final String MT940 = mt940(
            ":61:3001010101C3,NTRFE1\n:86:159?20EREF+E1?34901\n:61:300101D2,NTRF\n:86:/CNTP/A/B/C//REMI/USTD//x/");

    @Test
    void tellsStatementsFromTables() {
        assertThat(Stream.of(CAMT, MT940, "date,amount,text\n2030-01-01,1,:25:x\n", "")
                        .map(file -> StatementFiles.areIn(bytes(file))))
                .containsExactly(true, true, false, false);
    }

    @Test
    void knowsAnAccountWhateverSurroundsIt() {
        assertThat(List.of(
                        "de89 3704 0044 0532 0130 00",
                        "COBADEFFXXX/" + IBAN,
                        "COBADEFF " + IBAN,
                        IBAN + "EUR",
                        IBAN + "/EUR",
                        "37040044/532013000EUR"))
                .allMatch(written -> new ReadStatement(written, "EUR", null, null).isOf(IBAN));
        assertThat(new ReadStatement("COBADEFF/12345", "EUR", null, null).isOf("2345"))
                .isFalse();
    }

    @Test
    void readsAZipAndNamesWhatItSkips() throws IOException {
        List<String> warnings = new ArrayList<>();

        assertThat(StatementFiles.read(zip(CAMT, "%PDF", MT940), 2, warnings::add))
                .hasSize(2);
        assertThat(warnings).singleElement().asString().contains("part1");
    }

    @Test
    void holdsFiftyThousandEntriesAndNoMore() {
        String entry = ":61:300101C1,NTRF\n";

        assertThat(statement(mt940(entry.repeat(50_000))).lines()).hasSize(50_000);
        assertThatThrownBy(() -> read(mt940(entry.repeat(50_001))))
                .isInstanceOf(Refusal.class)
                .hasMessage("RequestTooLarge");
    }

    @Test
    void readsAStatusReport() {
        assertThat(StatusReports.read(bytes(STATUS_REPORT)))
                .isEqualTo(new StatusReport(
                        "M1",
                        new Ruling(false, null),
                        List.of(new ReportedBatch(
                                "B1",
                                null,
                                List.of(
                                        new ReportedPayment("E1", new Ruling(true, "AC01")),
                                        new ReportedPayment("E2", null))))));
        assertThatThrownBy(() -> StatusReports.read(bytes(CAMT))).isInstanceOf(StatementFileFault.class);
    }

    @Test
    void aDamagedFileIsReadOrRefusedWithAReason() throws IOException {
        Random random = new Random(1);
        for (byte[] sound : List.of(bytes(CAMT), bytes(MT940), zip(CAMT, MT940), bytes(STATUS_REPORT))) {
            boolean isReport = Arrays.equals(sound, bytes(STATUS_REPORT));
            for (int round = 0; round < 1_500; round++) {
                byte[] damaged = Mutations.of(sound, random);
                try {
                    if (isReport) {
                        assertThat(StatusReports.read(damaged).messageId()).doesNotContain("\0");
                    } else if (StatementFiles.areIn(damaged)) {
                        assertThat(StatementFiles.read(damaged, 2, warning -> {}))
                                .allMatch(each -> (each.fault() == null) != (each.statement() == null));
                    }
                } catch (StatementFileFault fault) {
                    assertThat(fault.detail()).isNotBlank().doesNotContain("\0");
                } catch (Refusal refusal) {
                    assertThat(refusal.code()).isEqualTo(CommonError.RequestTooLarge);
                }
            }
        }
    }

    private static byte[] zip(String... files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (int i = 0; i < files.length; i++) {
                ZipEntry part = new ZipEntry("part" + i);
                part.setTime(0);
                zip.putNextEntry(part);
                zip.write(bytes(files[i]));
            }
        }
        return packed.toByteArray();
    }
}
