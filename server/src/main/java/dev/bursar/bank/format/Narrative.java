package dev.bursar.bank.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an MT940 field 86 tells: in German subfields, after code words between slashes, or as free text. */
record Narrative(
        @Nullable String name,
        @Nullable String account,
        @Nullable String remittance,
        @Nullable String reference,
        @Nullable String endToEndId,
        @Nullable String batchId,
        boolean returned,
        @Nullable String returnReason) {
    private static final int LONGEST = 10_000;
    private static final int LINE_LENGTH = 65;
    private static final int SUBFIELD_LENGTH = 27;
    private static final Pattern SUBFIELDS_START = Pattern.compile("(?:\\d{3} ?)?([?~<>^])\\d\\d");
    private static final Pattern SUBFIELD = Pattern.compile("\\?(\\d\\d)");
    private static final Pattern SEPA_WORD =
            Pattern.compile("(EREF|KREF|MREF|CRED|DEBT|COAM|OAMT|SVWZ|ABWA|ABWE|IBAN|BIC|PURP)\\+");
    private static final Pattern CODE_WORD = Pattern.compile(
            "/(EREF|PREF|KREF|IREF|MARF|CSID|REMI|NAME|CNTP|RTRN|IBAN|BBAN|BIC|ACCW|TRTP|RTYP|ORDP|BENM|ADDR"
                    + "|ULTC|ULTD|ULTB|PURP|ISDT|NRTX|SVCL|TRCD|OCMT|EXCH|CHGS|CDTRREFTP|CDTRREF)(?=/)");
    private static final Pattern STRUCTURED = Pattern.compile("STRD/[^/]*/(.*)");

    static Narrative of(String field) {
        String wrapped = field.substring(0, Math.min(field.length(), LONGEST));
        String joined = wrapped.replace("\n", "").strip();
        Matcher start = SUBFIELDS_START.matcher(joined);
        if (start.lookingAt()) {
            return ofSubfields(joined.replace(start.group(1), "?"));
        }
        if (CODE_WORD.matcher(joined).lookingAt() || joined.contains("/REMI/") || joined.contains("/EREF/")) {
            return ofCodeWords(joined);
        }
        if (joined.contains("EREF+") || joined.contains("KREF+") || joined.contains("SVWZ+")) {
            Map<String, String> words = split(joined, SEPA_WORD);
            return new Narrative(
                    null, words.get("IBAN"), purpose(words), null, words.get("EREF"), words.get("KREF"), false, null);
        }
        return new Narrative(null, null, unwrap(wrapped.lines().toList(), LINE_LENGTH), null, null, null, false, null);
    }

    private static Narrative ofSubfields(String joined) {
        Map<String, String> subfields = split(joined, SUBFIELD);
        List<String> lines = subfields.entrySet().stream()
                .filter(subfield ->
                        subfield.getKey().startsWith("2") || subfield.getKey().startsWith("6"))
                .map(Map.Entry::getValue)
                .toList();
        Map<String, String> words = split(String.join("", lines), SEPA_WORD);
        boolean returned =
                ReturnCodes.isGermanReturn(subfields.getOrDefault("", "").strip());
        return new Narrative(
                subfields.getOrDefault("32", "") + subfields.getOrDefault("33", ""),
                BankTexts.clean(subfields.get("38"), subfields.get("31"), words.get("IBAN")),
                BankTexts.clean(
                        words.size() == 1 ? unwrap(lines, SUBFIELD_LENGTH) : purpose(words), subfields.get("00")),
                null,
                words.get("EREF"),
                words.get("KREF"),
                returned,
                returned
                        ? ReturnCodes.germanReason(
                                subfields.getOrDefault("34", "").strip())
                        : null);
    }

    private static Narrative ofCodeWords(String joined) {
        Map<String, String> words = split(joined, CODE_WORD);
        words.replaceAll((word, value) -> value.replaceAll("^/|/{1,4} ?$", ""));
        // Its parts are the account, the BIC, the name and the town.
        String[] party = (words.getOrDefault("CNTP", "") + "//").split("/", -1);
        String remittance = words.getOrDefault("REMI", "");
        Matcher structured = STRUCTURED.matcher(remittance);
        boolean isReference = structured.matches();
        return new Narrative(
                BankTexts.clean(party[2], words.get("NAME")),
                BankTexts.clean(
                        party[0],
                        words.get("IBAN"),
                        words.get("BBAN"),
                        words.getOrDefault("ACCW", "").split("[,/]", 2)[0]),
                words.getOrDefault("", "") + ' ' + (isReference ? "" : remittance.replaceFirst("^USTD/{0,2}", "")),
                isReference ? structured.group(1) : words.get("CDTRREF"),
                words.get("EREF"),
                BankTexts.clean(words.get("PREF"), words.get("KREF")),
                words.containsKey("RTRN"),
                words.get("RTRN"));
    }

    private static String purpose(Map<String, String> words) {
        return words.getOrDefault("", "") + ' ' + words.getOrDefault("SVWZ", "");
    }

    /** What follows each key, and under the empty key what precedes the first. A key that comes again is a payer's text. */
    private static Map<String, String> split(String joined, Pattern keys) {
        Map<String, String> values = new LinkedHashMap<>();
        String key = "";
        int from = 0;
        Matcher next = keys.matcher(joined);
        while (next.find()) {
            if (!next.group(1).equals(key) && !values.containsKey(next.group(1))) {
                values.put(key, joined.substring(from, next.start()));
                key = next.group(1);
                from = next.end();
            }
        }
        values.put(key, joined.substring(from));
        return values;
    }

    /** A full line was cut wherever it ended, even within a word. */
    private static String unwrap(List<String> lines, int fullLength) {
        return lines.stream()
                .map(line -> line.length() == fullLength ? line : line + ' ')
                .collect(Collectors.joining());
    }
}
