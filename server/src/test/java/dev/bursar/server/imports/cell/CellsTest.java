package dev.bursar.server.imports.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.offering.imports.PeriodIds;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
    private static final LocalDate FIRST_DAY = LocalDate.of(2000, 1, 1);

    @Property(seed = "1", tries = 300)
    void anAmountReadsBackAsAnyCountryWritesIt(@ForAll long minor, @ForAll @IntRange(max = 18) int decimals) {
        for (String country : List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE")) {
            DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.forLanguageTag(country));
            for (String pattern : List.of("#,##0", "0", "US$#,##0;(US$#,##0)", "#,##0 USD")) {
                DecimalFormat format = new DecimalFormat(pattern, symbols);
                format.setMinimumFractionDigits(decimals);
                Cell cell = Cell.of(format.format(BigDecimal.valueOf(minor, decimals)));
                DecimalMark mark = symbols.getDecimalSeparator() == '.' ? DecimalMark.point : DecimalMark.comma;

                assertThat(new Numbers(Stream.of(cell), mark, warning -> {}).amount(cell, "USD", decimals))
                        .as(cell.text())
                        .isEqualTo(Amount.of(minor));
            }
        }
    }

    @Property(seed = "2", tries = 300)
    void noAmountIsRounded(
            @ForAll int minor, @ForAll @IntRange(max = 18) int decimals, @ForAll @IntRange(min = 1, max = 9) int more) {
        Cell cell = Cell.of(BigDecimal.valueOf(minor * 10L + more, decimals + 1).toPlainString());
        Numbers numbers = new Numbers(Stream.of(cell), DecimalMark.point, warning -> {});

        assertThatThrownBy(() -> numbers.amount(cell, "USD", decimals)).hasMessageContaining("rounded");
    }

    @Property(seed = "3", tries = 300)
    void aDateReadsBack(@ForAll @IntRange(max = 36_000) int days) {
        LocalDate day = FIRST_DAY.plusDays(days);
        for (String pattern : List.of(
                "yyyy-MM-dd",
                "yyyy/M/d",
                "yyyyMMdd",
                "d.M.yy",
                "dd/MM/yyyy",
                "M/d/yy",
                "d-MMM-yy",
                "EEEE, MMMM d, yyyy")) {
            Cell cell = written(day, pattern);
            DateOrder order = pattern.startsWith("M") ? DateOrder.MDY : DateOrder.DMY;

            assertThat(new Dates(Stream.of(cell), order, warning -> {})
                            .read(cell)
                            .toInstant())
                    .as(cell.text())
                    .hasToString(day + "T23:59:59Z");
        }
    }

    @Property(seed = "4", tries = 300)
    void aPeriodReadsBack(
            @ForAll @IntRange(max = 36_000) int days, @ForAll @LongRange(max = Limits.MAX_COUNT) long whole) {
        LocalDate day = FIRST_DAY.plusDays(days);
        for (String pattern : List.of("yyyy-MM", "M/yyyy", "MMM-yy", "MMMM yyyy", "yyyy-MM-dd", "dd.MM.yyyy")) {
            assertThat(period(written(day, pattern)))
                    .hasToString(written(day, "yyyyMM").text());
        }
        for (String pattern : List.of("QQQ yyyy", "yyyy-QQQ", "Q'Q'yy")) {
            assertThat(period(written(day, pattern)))
                    .hasToString(written(day, "yyyyQ").text());
        }
        assertThat(period(Cell.of(whole + ".0"))).isEqualTo(whole);
    }

    @Property(seed = "5", tries = 300)
    void anIdentifierKeepsItsDigits(@ForAll @LongRange long number, @ForAll @IntRange(max = 3) int zeros) {
        String id = "0".repeat(zeros) + number;

        assertThat(Stream.of(id, id + ".0", "'" + id, "=\"" + id + '"')
                        .map(Cell::of)
                        .map(Identifiers::read))
                .containsOnly(id);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234     | 2.50 | 123400
            1.234     | 2,50 | 123400
            12,00 €   | 1    | 1200
            $ -       | 1    | 0
            12.00-    | 1    | -1200
            1,23,456  | 1    | 12345600
            1,234     | 1    | AmbiguousAmount
            12 EUR    | 1    | CurrencyMismatch
            1,2,3     | 1    | InvalidAmount
            1.5E+3    | 1    | InvalidAmount
            1.2345E+3 | 1    | 123450
            (12.00    | 1    | InvalidAmount
            5k        | 1    | InvalidAmount
            12%       | 1    | InvalidAmount
            $.50      | 1    | 50
            $12 CAD   | 1    | CurrencyMismatch
            12.50 Cr  | 1    | 1250
            12.50DR   | 1    | -1250
            12,50 S   | 1    | -1250
            12 USD H  | 1    | 1200
            -12 Cr    | 1    | InvalidAmount
            589.6700000000001  | 1 | 58967
            589.6699999999999  | 1 | 58967
            589.670000001      | 1 | InvalidAmount
            12345678901234.561 | 1 | InvalidAmount
            """)
    void theColumnSettlesAnAmount(String text, String neighbour, String expected) {
        Numbers numbers = new Numbers(Stream.of(text, neighbour).map(Cell::of), null, warning -> {});

        assertThat(outcome(() -> numbers.amount(Cell.of(text), "USD", 2))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/02/2030                | 13/02/2030 | 2030-02-01T23:59:59Z
            01/02/2030                | 02/13/2030 | 2030-01-02T23:59:59Z
            01.02.30                  | x          | 2030-02-01T23:59:59Z
            1. März 2030              | x          | 2030-03-01T23:59:59Z
            47484                     | x          | 2030-01-01T23:59:59Z
            1/31/2030 12:30 AM        | x          | 2030-01-31T00:30:00Z
            2030-01-31T10:00:00+02:00 | x          | 2030-01-31T08:00:00Z
            01/02/2030                | x          | AmbiguousDate
            2030-02-30                | x          | InvalidDate
            """)
    void theColumnSettlesADate(String text, String neighbour, String expected) {
        Dates dates = new Dates(Stream.of(text, neighbour).map(Cell::of), null, warning -> {});

        assertThat(outcome(() -> dates.read(Cell.of(text)).toInstant())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12,000; 3,500; 1,25      | point | USD | 2 | 1200000 350000 InvalidAmount
            12,000; 3,500; 1,25      |       | USD | 2 | AmbiguousAmount AmbiguousAmount 125
            12,000; 3.50; 2.50; 1,25 |       | USD | 2 | 1200000 350 250 InvalidAmount
            12,000; 3.50; 1,25       |       | USD | 2 | AmbiguousAmount 350 InvalidAmount
            1.50; 2.50               | comma | USD | 2 | InvalidAmount InvalidAmount
            1,000; 2.000円; 1,5      |       | JPY | 0 | 1000 2000 InvalidAmount
            Rs. 1,20,000; Rs.50/-    |       | INR | 2 | 12000000 5000
            Fr. 1'200.–; 5 Fr.       |       | CHF | 2 | 120000 500
            """)
    void anOddCellChangesNoOther(String column, DecimalMark asked, String asset, int decimals, String expected) {
        List<Cell> cells = Stream.of(column.split(";", -1)).map(Cell::of).toList();
        Numbers numbers = new Numbers(cells.stream(), asked, warning -> {});

        assertThat(cells.stream().map(cell -> outcome(() -> numbers.amount(cell, asset, decimals))))
                .containsExactly(expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/02/2030; 03/02/2030; 02/13/2030             | DMY | 2030-02-01 2030-02-03 InvalidDate
            01/02/2030; 03/02/2030; 02/13/2030             |     | 2030-01-02 2030-03-02 2030-02-13
            01/02/2030; 14/02/2030; 15/02/2030; 02/13/2030 |     | 2030-02-01 2030-02-14 2030-02-15 InvalidDate
            Montag, 4. März 2030; 1er fevrier 2030         |     | 2030-03-04 2030-02-01
            """)
    void anOddDateChangesNoOther(String column, DateOrder asked, String expected) {
        List<Cell> cells = Stream.of(column.split(";", -1)).map(Cell::of).toList();
        Dates dates = new Dates(cells.stream(), asked, warning -> {});

        assertThat(cells.stream().map(cell -> outcome(() -> dates.read(cell).toLocalDate())))
                .containsExactly(expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Jan 31             | AmbiguousDate
            31-Jan             | AmbiguousDate
            3. März            | AmbiguousDate
            Jan-31             | 203101
            janv.-24           | 202401
            enero de 2024      | 202401
            AOUT 2024          | 202408
            T2 2024            | 20242
            3. Quartal 2024    | 20243
            1er trimestre 2024 | 20241
            4e kwartaal 2024   | 20244
            March              | InvalidPeriodId
            """)
    void aPeriodIsReadInFiveLanguages(String text, String expected) {
        assertThat(outcome(() -> period(Cell.of(text)))).isEqualTo(expected);
    }

    private static String outcome(Supplier<Object> reading) {
        try {
            return reading.get().toString();
        } catch (BadCell bad) {
            return bad.code();
        }
    }

    private static Cell written(LocalDate day, String pattern) {
        return Cell.of(DateTimeFormatter.ofPattern(pattern, Locale.US).format(day));
    }

    private static Long period(Cell cell) {
        return PeriodIds.read(cell, new Dates(Stream.of(cell), null, warning -> {}));
    }
}
