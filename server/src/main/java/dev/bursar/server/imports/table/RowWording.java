package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words that reports put around their rows, in English, German, French, Spanish and Dutch. */
final class RowWording {
    private static final int LONGEST = 256;
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    static final String MONTH =
            "jan(?:uary?|vier|uari)?|feb(?:ruary?|rero|ruari)?|fevrier|enero|mar(?:ch|z|s|zo)?|maart"
                    + "|apr(?:il)?|a[vb]ril|ma[iy]|mayo|mei|jun[ei]?|juin|junio|jul[iy]?|juillet|julio|aug(?:ust|ustus)?|aout|agosto"
                    + "|sep(?:t|tember|tembre|tiembre)?|o[ck]t(?:ober|obre|ubre)?|nov(?:ember|embre|iembre)?"
                    + "|de[cz](?:ember|embre)?|diciembre|[qt][1-4]|(?:19|20)\\d\\d";

    private static final Pattern BALANCE = Pattern.compile("(?:(?:opening|closing|beginning|ending|starting) balance"
            + "|(?:balance )?(?:brought|carried) forward|percentage of total|(?:anfangs|end|schluss|begin|eind)saldo"
            + "|(?:alter|neuer) (?:kontostand|saldo)|kontostand|ubertrag|(?:ancien|nouveau) solde"
            + "|(?:solde|saldo) (?:initial|inicial|final|anterior))(?: (?:\\d+|on|at|as|of|am|vom|au|al|per))*");
    private static final Pattern BASIS = Pattern.compile("(?:accruals?|cash) basis(?: .*)?");
    private static final Pattern FOOTER = Pattern.compile("(?:(?:report )?(?:generated|printed|exported|created)"
            + "|erstellt|gedruckt|exportiert|genere|imprime|edite|exporte|generado|impreso|exportado|gegenereerd|afgedrukt"
            + "|aangemaakt) .*|(?:page|seite|pagina) \\d.*|end of (?:report|statement)"
            + "|(?:mon|tues|wednes|thurs|fri|satur|sun)day .*\\d{4}.*");

    private RowWording() {}

    /** Lower-case words without accents, with single spaces between. Empty for a text too long to be a label. */
    static String of(Cell cell) {
        return cell.isEmpty() || cell.text().length() > LONGEST
                ? ""
                : BETWEEN_WORDS
                        .matcher(unaccented(cell.text().toLowerCase(Locale.ROOT)))
                        .replaceAll(" ")
                        .strip();
    }

    static String unaccented(String text) {
        return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .replace("ß", "ss");
    }

    static boolean isBalance(String words) {
        return BALANCE.matcher(words).matches();
    }

    /** Unlike a name, the line that ends a QuickBooks report may be spread over cells by its commas. */
    static boolean isFooter(String words, boolean alone) {
        return BASIS.matcher(words).matches() || (alone && FOOTER.matcher(words).matches());
    }
}
