package dev.bursar.bank.format;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings text into the characters that every SEPA bank takes: Latin letters, digits, space and {@code / - ? : ( ) . , ' +}. */
final class SepaText {
    private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9 /?:().,'+-]");

    /** Each is a small letter or a sign, followed by what stands for it. */
    private static final Map<Integer, String> STAND_INS = Stream.of(
                    "ßss æae œoe øo đd ðd þth łl ħh ıi ŋn",
                    "αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo",
                    "аa бb вv гg дd еe жzh зz иi кk лl мm нn оo пp рr сs тt уu фf хh цts чch шsh щsht ъa ыy ьy эe юyu яya",
                    "&+ €EUR _- –- —- \"' ‘' ’' “' ”' „' `' ;, [( ]) {( }) <( >) \\/ ⁄/")
            .flatMap(pairs -> Stream.of(pairs.split(" ", -1)))
            .collect(Collectors.toUnmodifiableMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));

    private SepaText() {}

    /** A character with no stand-in becomes a full stop. The result is empty if the text is blank. */
    static String of(String text, int longest) {
        String bare =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        String latin = bare.codePoints().mapToObj(SepaText::standIn).collect(Collectors.joining());
        String plain = FOREIGN.matcher(SPACES.matcher(latin).replaceAll(" "))
                .replaceAll(".")
                .strip();
        return plain.substring(0, Math.min(longest, plain.length())).strip();
    }

    private static String standIn(int character) {
        String small = STAND_INS.get(Character.toLowerCase(character));
        if (small == null) {
            return Character.toString(character);
        }
        return Character.isUpperCase(character) ? small.toUpperCase(Locale.ROOT) : small;
    }
}
