package dev.bursar.server.imports.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.http.HeapRoom;
import dev.bursar.server.imports.cell.Cell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableReaderTest {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#,##0.00 [$€-407]|€",
                "[$$-409]#,##0.00|USD",
                "[$CHF] 0.00|CHF",
                "0.00 \"EUR\"|EUR",
                "\"£\"0.00|£",
                "0.00\\ _€|''",
                "[$-409]0.00|''",
                "0 \"pcs\"|''",
                "General|''"
            })
    void anEmptyFirstSheetIsPassedOverAndAFormatGivesTheCurrency(String format, String currency) throws IOException {
        ImportTable table = read(workbook(format));

        assertThat(table.cells("amount")).containsExactly(new Cell("12.5", true, currency));
    }

    @Test
    void aHeaderIsKnownWithoutItsAccentsAndBelowDatevsFirstLine() {
        String file = "EXTF;700;21;Buchungsstapel\nUmsatz (ohne Soll/Haben-Kz);*Empfaenger\n10,00;ada\n";

        assertThat(read(file.getBytes(StandardCharsets.UTF_8)).cells("party")).containsExactly(Cell.of("ada"));
    }

    private static ImportTable read(byte[] file) {
        List<ImportColumn> columns = List.of(
                ImportColumn.of("party", "empfänger", "").namingGroups(),
                ImportColumn.of("amount", "umsatz", "").summed());
        return new TableReader(columns, Export.NONE, Map.of(), new ImportFindings(), new HeapRoom("file"))
                .read(file, null, null);
    }

    private static byte[] workbook(String format) throws IOException {
        String text = "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%<sstyles+xml'/></Types>"
                        .formatted(TYPE),
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Blank' sheetId='1' r:id='a'/><sheet name='Data' sheetId='2' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/><Relationship Id='b' Target='worksheets/sheet2.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"
                        .formatted(format),
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData><row r='1'><c r='A1'/></row></sheetData></worksheet>",
                "xl/worksheets/sheet2.xml",
                "<worksheet><sheetData><row r='1'>" + text.formatted("A1", "Party") + text.formatted("B1", "Amount")
                        + "</row><row r='2'>" + text.formatted("A2", "ada")
                        + "<c r='B2' s='1'><v>12.5</v></c></row></sheetData></worksheet>");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file.toByteArray();
    }
}
