package dev.bursar.bank.query;

import dev.bursar.ledger.api.PaymentReference;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds payment references that were copied with one slip. References lie so far apart that a wrong guess almost never
 * stands for a position in the log, so every repair can be tried.
 */
final class NearReferences {
    private static final int BODY = 12;
    private static final int MOST_REPAIRED = 20;
    private static final Pattern AFTER_CHECK_DIGITS = Pattern.compile("(?=RF..(.{11,13}))");

    private NearReferences() {}

    /** The positions up to the head that the text may mean. */
    static List<Long> positionsIn(String text, long head) {
        String letters = PaymentReference.squeezed(text)
                .replace('O', '0')
                .replace('I', '1')
                .replace('L', '1');
        // With a slip in the first four characters, the body is whole.
        Stream<String> whole =
                IntStream.rangeClosed(0, letters.length() - BODY).mapToObj(at -> letters.substring(at, at + BODY));
        Stream<String> repaired = AFTER_CHECK_DIGITS
                .matcher(letters)
                .results()
                .limit(MOST_REPAIRED)
                .flatMap(found -> repairsOf(found.group(1)).stream());
        return Stream.concat(whole, repaired)
                .flatMap(body -> PaymentReference.positionOfBody(body).stream())
                .filter(position -> position >= 1 && position <= head)
                .distinct()
                .toList();
    }

    private static List<String> repairsOf(String written) {
        String padded = written + "  ";
        List<String> repairs = new ArrayList<>();
        for (int at = 0; at < BODY; at++) {
            String before = padded.substring(0, at);
            for (int letter = 0; letter < PaymentReference.ALPHABET.length(); letter++) {
                String guess = before + PaymentReference.ALPHABET.charAt(letter);
                repairs.add(guess + padded.substring(at + 1)); // A wrong one.
                repairs.add(guess + padded.substring(at)); // A missing one.
            }
            repairs.add(before + padded.substring(at + 1)); // An extra one.
            repairs.add(before + padded.charAt(at + 1) + padded.charAt(at) + padded.substring(at + 2)); // A swap.
        }
        return repairs.stream().map(repair -> repair.substring(0, BODY)).toList();
    }
}
