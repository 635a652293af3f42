package dev.bursar.bank.format;

import static dev.bursar.bank.format.BankFileSamples.faultOf;
import static dev.bursar.bank.format.BankFileSamples.mt940;
import static dev.bursar.bank.format.BankFileSamples.statement;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bursar.bank.api.BankStatement;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.api.Amount;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class Mt940ReaderTest {
    @Test
    void readsMarksAndDates() {
        assertThat(statement(mt940(":61:3001011231CR40,NTRFNONREF\n:61:2912310102RC1,5NTRFE1//B\n:61:300230RD2,NMSC"))
                        .lines())
                .extracting(
                        line -> line.date() + " " + line.amount(), StatementLine::returned, StatementLine::endToEndId)
                .containsExactly(
                        tuple("2029-12-31 4000", false, null),
                        tuple("2030-01-02 -150", true, "E1"),
                        tuple("2030-02-28 200", true, null));
    }

    @Test
    void readsGermanSubfields() {
        assertThat(line("159?00RETOURE?20EREF+E-?211?22KREF+F1?23SVWZ+Miete RF1?\n242AB?31DE02?32Ada Exa?33mple?34902"))
                .isEqualTo(new StatementLine(
                        LocalDate.of(2030, 1, 1),
                        Amount.of(100),
                        "Ada Example",
                        "DE02",
                        "Miete RF12AB",
                        null,
                        "E-1",
                        List.of("F1"),
                        true,
                        "AC04",
                        null));
        assertThat(line("020~00TRANSFER~20Rent~21May").text()).isEqualTo("Rent May");
    }

    @Test
    void readsCodeWords() {
        assertThat(line("/RTRN/MS03//EREF/E1//PREF/F1//CNTP/NL01/BANKNL2A/A\nda///REMI/STRD/CUR/RF12/"))
                .isEqualTo(new StatementLine(
                        LocalDate.of(2030, 1, 1),
                        Amount.of(100),
                        "Ada",
                        "NL01",
                        "RF12",
                        "RF12",
                        "E1",
                        List.of("F1"),
                        true,
                        "MS03",
                        null));
        assertThat(line("/ORDP//NAME/Ada/REMI/USTD//Bill 1/2/"))
                .extracting(StatementLine::counterparty, StatementLine::text)
                .containsExactly("Ada", "Bill 1/2");
    }

    @Test
    void unwrapsFreeText() {
        assertThat(line("x".repeat(63) + "RF\n12\0at 09\n:25:00").text())
                .isEqualTo("x".repeat(63) + "RF12 at 09 :25:00");
    }

    @Test
    void joinsPagesInSwiftBlocks() {
        String header = "{1:F01BANKDEFFXXXX0000000000}{2:O940X}{4:\r\n:20:S\r\n:25:1\r\n";
        String first = header + ":60F:D300101EUR1,\r\n:61:300101C3,NTRF\r\n:62M:C300101EUR2,\r\n-}";
        BankStatement joined =
                statement(first + header + ":60M:C300101EUR2,\r\n:61:300101C1,NTRF\r\n:62F:C300102EUR3,\r\n-}");

        assertThat(List.of(joined.opening(), joined.closing())).containsExactly(Amount.of(-100), Amount.of(300));
        assertThat(joined.lines()).hasSize(2);
        assertThat(faultOf(first)).isEqualTo("UnreadableFile");
    }

    @Test
    void readsLatin1() {
        byte[] file = mt940(":61:300101C1,NTRF\n:86:Müller").getBytes(StandardCharsets.ISO_8859_1);

        assertThat(requireNonNull(StatementFiles.read(file, 2, warning -> {})
                                .get(0)
                                .statement())
                        .lines())
                .extracting(StatementLine::text)
                .containsExactly("Müller");
    }

    @Test
    void refusesAnInterimReport() {
        assertThat(faultOf(":20:S\n:25:1\n:34F:EUR0,\n:13D:3001011200+0100\n:61:300101C1,NTRF\n:90C:1EUR1,"))
                .isEqualTo("file: UnsupportedStatement");
    }

    private static StatementLine line(String information) {
        return statement(mt940(":61:300101C1,NTRFNONREF\n:86:" + information))
                .lines()
                .get(0);
    }
}
