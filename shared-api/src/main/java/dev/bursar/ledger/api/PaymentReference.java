package dev.bursar.ledger.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * An ISO 11649 creditor reference for something that can be paid. It is the position of the event that opened that
 * thing, scrambled without loss, so it is unique, fixed for good, and far from every other.
 */
public final class PaymentReference {
    /** Without the letters that pass for digits. */
    public static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    public static final int LENGTH = 16;

    private static final int BITS_PER_LETTER = 5;
    private static final int BODY_LENGTH = 12;
    private static final long MASK = (1L << (BITS_PER_LETTER * BODY_LENGTH)) - 1;
    private static final long SCRAMBLE = 0x09E3779B97F4A7C1L;
    private static final long UNSCRAMBLE = BigInteger.valueOf(SCRAMBLE)
            .modInverse(BigInteger.valueOf(MASK + 1))
            .longValue();
    /**
     * No log gets this long. The check digits miss some digits typed for letters, but one wrong letter moves the position
     * by 2^51 or more, and so past this.
     */
    private static final long LAST_POSITION = 1L << 48;

    private static final BigInteger MODULUS = BigInteger.valueOf(97);
    private static final Pattern NO_LETTER_OR_DIGIT = Pattern.compile("[^A-Z0-9]+");
    private static final Pattern CANDIDATE = Pattern.compile("(?=(RF\\d\\d[A-Z0-9]{12}))");

    private PaymentReference() {}

    public static String of(long position) {
        long scrambled = position * SCRAMBLE & MASK;
        StringBuilder body = new StringBuilder();
        for (int place = BODY_LENGTH - 1; place >= 0; place--) {
            body.append(ALPHABET.charAt((int) (scrambled >> (place * BITS_PER_LETTER)) & (ALPHABET.length() - 1)));
        }
        StringBuilder digits = new StringBuilder();
        (body + "RF00").chars().forEach(letter -> digits.append(Character.digit(letter, Character.MAX_RADIX)));
        int check = 98 - new BigInteger(digits.toString()).mod(MODULUS).intValue();
        return (check < 10 ? "RF0" : "RF") + check + body;
    }

    /** The positions that the references in a text stand for: in any case, through spaces, and with other text touching them. */
    public static List<Long> positionsIn(String text) {
        return CANDIDATE
                .matcher(squeezed(text))
                .results()
                .map(found -> found.group(1))
                .flatMap(reference -> positionOfBody(reference.substring(LENGTH - BODY_LENGTH))
                        .filter(position ->
                                position <= LAST_POSITION && of(position).equals(reference))
                        .stream())
                .distinct()
                .toList();
    }

    /** What twelve letters stand for, whatever the check digits before them. Nearly all that are made up stand for a position far past any log. */
    public static Optional<Long> positionOfBody(String body) {
        if (body.length() != BODY_LENGTH || body.chars().anyMatch(letter -> ALPHABET.indexOf(letter) < 0)) {
            return Optional.empty();
        }
        long scrambled = body.chars()
                .asLongStream()
                .reduce(0, (bits, letter) -> bits << BITS_PER_LETTER | ALPHABET.indexOf((int) letter));
        return Optional.of(scrambled * UNSCRAMBLE & MASK);
    }

    /** Only its letters and digits, in capitals. */
    public static String squeezed(String text) {
        return NO_LETTER_OR_DIGIT.matcher(text.toUpperCase(Locale.ROOT)).replaceAll("");
    }
}
