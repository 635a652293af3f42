package dev.bursar.server.imports.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Text that may call its row a total.
 *
 * @param words the whole of it, as {@link RowWording}
 * @param subject what it is the total of, such as "acme"; empty if it does not say
 * @param certain whether it could not be a firm's name
 */
record TotalLabel(String words, String subject, boolean certain) {
    private static final String TOTAL = "(?:(?:grand|gran|sub|sous|overall|report|page) ?)?tota(?:ls?|le|les|al|len|ux)"
            + "|sum|somme|suma|som|(?:zwischen|gesamt|end|teil)?summen?|(?:ins)?gesamt(?:betrag)?"
            + "|(?:gesamt|teil|zwischen)?ergebnis|(?:eind|tussen)totaal|totaalbedrag|(?:montant|importe|suma) total";
    private static final Pattern BEFORE =
            Pattern.compile("(?:" + TOTAL + ")(?: (?:(for|fur|pour|para|voor|of|von|van|de|del|du|des) )?(.+))?");
    private static final Pattern AFTER = Pattern.compile("(.+?) (?:" + TOTAL + ")");
    private static final Pattern NO_NAME =
            Pattern.compile("(?:(?:amount|due|revenue|sales|shares|units|calls|all|net|gross"
                    + "|general|generaal|outstanding|received|paid|receipts|payments|invoices|credits?|debits?|gesamt|netto|brutto"
                    + "|betrag|offen|ttc|ht|recu|encaisse|cobrado|recibido|pendiente|ontvangen|bedrag|openstaand|in|rows|items|\\d+"
                    + "|usd|eur|gbp|chf|jpy|" + RowWording.MONTH + ")(?: |$))+");
    private static final Pattern FIRM = Pattern.compile(
            "\\b(?:ltd|limited|inc|llc|plc|corp|co|gmbh|ag|kg|se|sa|s a|sas|sarl"
                    + "|sl|bv|b v|nv|energ\\w+|oil|gas|logistics|solutions|systems|security|fitness|group|holdings?|partners|capital)\\b");
    private static final Pattern OF_ALL =
            Pattern.compile("grand? ?total|total general|eindtotaal|gesamtergebnis|endsumme");
    private static final Pattern OF_PART = Pattern.compile("(?:sub|sous|zwischen|teil|tussen).*");

    static @Nullable TotalLabel of(String words) {
        Matcher before = BEFORE.matcher(words);
        if (before.matches()) {
            String subject = Objects.requireNonNullElse(before.group(2), "");
            boolean saysFor = before.group(1) != null && before.group(1).length() > 2;
            return new TotalLabel(
                    words,
                    subject,
                    subject.isEmpty()
                            || saysFor
                            || NO_NAME.matcher(subject).matches()
                            || words.startsWith("subtota")
                            || words.startsWith("sous tota")
                            || words.startsWith("zwischen"));
        }
        Matcher after = AFTER.matcher(words);
        return after.matches()
                ? new TotalLabel(
                        words, after.group(1), NO_NAME.matcher(after.group(1)).matches())
                : null;
    }

    boolean soundsLikeAFirm() {
        return FIRM.matcher(subject).find();
    }

    boolean isOfAllRows() {
        return OF_ALL.matcher(words).matches();
    }

    boolean isOfAPart() {
        return OF_PART.matcher(words).matches();
    }
}
