package dev.bursar.bank.format;

import static dev.bursar.bank.format.Elements.text;

import dev.bursar.server.imports.document.XmlElement;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The transaction codes by which banks mark a payment that came back. */
final class ReturnCodes {
    private static final Set<String> ISO_SUB_FAMILIES =
            Set.of("RRTN", "RPCR", "UPDD", "PRDD", "RCDD", "ARET", "AREV", "UPCQ");
    private static final Set<String> GERMAN_CODES = Set.of("108", "109", "159", "160", "181", "184");
    private static final Pattern GERMAN_IN_CAMT = Pattern.compile("[A-Z]{4}\\+(\\d{3})");
    private static final Map<String, String> GERMAN_REASONS = Map.ofEntries(
            Map.entry("901", "AC01"),
            Map.entry("902", "AC04"),
            Map.entry("903", "AC06"),
            Map.entry("904", "AG01"),
            Map.entry("905", "AG02"),
            Map.entry("906", "AM04"),
            Map.entry("907", "AM05"),
            Map.entry("908", "BE04"),
            Map.entry("909", "MD01"),
            Map.entry("910", "MD02"),
            Map.entry("912", "MD06"),
            Map.entry("913", "MD07"),
            Map.entry("914", "MS03"),
            Map.entry("915", "RC01"));

    private ReturnCodes() {}

    /** Of a {@code BkTxCd}. */
    static boolean isReturn(XmlElement code) {
        String own = text(code, "Prtry", "Cd");
        Matcher german = GERMAN_IN_CAMT.matcher(own);
        return ISO_SUB_FAMILIES.contains(text(code, "Domn", "Fmly", "SubFmlyCd"))
                || own.startsWith("NRTI")
                || (german.lookingAt() && isGermanReturn(german.group(1)));
    }

    static boolean isGermanReturn(String businessCode) {
        return GERMAN_CODES.contains(businessCode);
    }

    /** The ISO code that a German text key stands for, or else the key. */
    static String germanReason(String textKey) {
        return GERMAN_REASONS.getOrDefault(textKey, textKey);
    }
}
