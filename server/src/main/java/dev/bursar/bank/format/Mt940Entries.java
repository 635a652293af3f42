package dev.bursar.bank.format;

import static dev.bursar.bank.format.StatementFileFault.unreadable;

import dev.bursar.bank.api.StatementLine;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an MT940 entry: its field 61, with the field 86 that follows. */
final class Mt940Entries {
    private static final Pattern ENTRY = Pattern.compile(
            "(?<valued>\\d{6})(?<booked>\\d{4})? *(?<mark>R?[CD])[A-Z]? *(?<amount>[\\d,.]+) *(?<type>[A-Z][A-Z0-9 ]{3})?(?<references>[^\\n]*)\\n?(?<more>[^\\n]*)");
    /** What banks put in place of a reference that field 86 holds. */
    private static final Set<String> POINTERS = Set.of("EREF", "PREF", "MARF", "KREF", "KREF+");

    private static final int FIRST_YEAR = 1980;

    private Mt940Entries() {}

    static StatementLine read(String field, String information, int decimals) {
        Matcher entry = ENTRY.matcher(field.stripLeading());
        if (!entry.matches()) {
            throw unreadable("The entry :61: " + BankTexts.quoted(field) + " cannot be read.");
        }
        String mark = entry.group("mark");
        LocalDate valued = date(entry.group("valued"));
        String booked = entry.group("booked");
        String beforeBanks = entry.group("references").split("//", 2)[0].strip();
        String customers = POINTERS.contains(beforeBanks) ? null : BankTexts.id(beforeBanks);
        Narrative told = Narrative.of(information);
        String endToEndId = BankTexts.id(told.endToEndId());
        return new StatementLine(
                booked == null || booked.equals("0000") ? valued : nearest(valued, booked),
                BankAmounts.read(entry.group("amount"), mark.equals("C") || mark.equals("RD"), decimals),
                BankTexts.clean(told.name()),
                BankTexts.clean(told.account()),
                BankTexts.clean(
                        told.remittance(), told.reference(), information.isBlank() ? entry.group("more") : null),
                BankTexts.clean(told.reference()),
                endToEndId == null ? customers : endToEndId,
                BankTexts.ids(told.batchId(), customers),
                mark.startsWith("R") || "NRTI".equals(entry.group("type")) || told.returned(),
                BankTexts.clean(told.returnReason()),
                null);
    }

    static LocalDate date(String yymmdd) {
        int year = FIRST_YEAR + Math.floorMod(Integer.parseInt(yymmdd, 0, 2, 10) - FIRST_YEAR, 100);
        return day(year, yymmdd.substring(2));
    }

    /** A booking date has no year, and may lie across a year's end from the value date. */
    private static LocalDate nearest(LocalDate valued, String mmdd) {
        int monthsLater = Integer.parseInt(mmdd, 0, 2, 10) - valued.getMonthValue();
        return day(valued.getYear() + (monthsLater > 6 ? -1 : monthsLater < -6 ? 1 : 0), mmdd);
    }

    /** Banks that count 30 days to each month write 30 February for its last day. */
    private static LocalDate day(int year, String mmdd) {
        try {
            YearMonth month = YearMonth.of(year, Integer.parseInt(mmdd, 0, 2, 10));
            int day = Integer.parseInt(mmdd, 2, 4, 10);
            return month.atDay(day <= 30 ? Math.min(day, month.lengthOfMonth()) : day);
        } catch (DateTimeException e) {
            throw unreadable(BankTexts.quoted(mmdd) + " is not a month and a day.");
        }
    }
}
