package dev.bursar.bank.format;

import static dev.bursar.bank.format.StatementFileFault.unreadable;

import dev.bursar.bank.api.StatementLine;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the MT940 messages of one file, whatever blocks or header lines surround them. */
final class Mt940Reader {
    private static final int HEAD_BYTES = 8_192;
    private static final Pattern ACCOUNT_THEN_MORE =
            Pattern.compile("(?ms)^:25P?:.{0,500}?^:(?:28C?|60[FM]?|34F|13D?|61):");
    private static final Pattern TAG = Pattern.compile(":(25P?|34F|13D?|90[CD]|6[02][FM]?|61|86|NS):");
    private static final Pattern INTERIM_HEADER = Pattern.compile("\\{2:[IO]942");
    private static final Pattern BALANCE = Pattern.compile("([CD]) ?(\\d{6}) ?([A-Z]{3})? *([\\d,.]+)");

    private final int decimals;
    private final StatementPages pages;
    private final StringBuilder information = new StringBuilder();
    private @Nullable StatementPage page;
    private @Nullable String entry;
    private String account = "";
    private String tag = "";
    private boolean betweenBalances;
    private boolean hasInterimFields;

    Mt940Reader(int decimals, StatementPages pages) {
        this.decimals = decimals;
        this.pages = pages;
    }

    static boolean recognises(byte[] file) {
        return ACCOUNT_THEN_MORE
                .matcher(decode(Arrays.copyOf(file, Math.min(file.length, HEAD_BYTES))))
                .find();
    }

    void read(byte[] file) {
        decode(file).lines().forEach(this::readLine);
        endPage();
    }

    private void readLine(String line) {
        Matcher field = TAG.matcher(line);
        if (field.lookingAt() && !isWrappedTime(field.group(1))) {
            tag = field.group(1);
            readField(line.substring(field.end()));
        } else if (!betweenBalances && INTERIM_HEADER.matcher(line).find()) {
            throw interimReport();
        } else if (entry != null && tag.equals("86")) {
            information.append('\n').append(line);
        } else if (entry != null && tag.equals("61") && entry.indexOf('\n') < 0) {
            entry += '\n' + line;
        }
    }

    /** A text may be wrapped within a time such as 09:25:00. */
    private boolean isWrappedTime(String seeming) {
        return betweenBalances && tag.equals("86") && (seeming.equals("25") || seeming.equals("13"));
    }

    private void readField(String value) {
        switch (tag) {
            case "25", "25P" -> {
                endPage();
                account = value;
                page = new StatementPage(account);
            }
            case "60", "60F", "60M" -> {
                if (betweenBalances) {
                    throw unreadable("A statement has no closing balance (:62F:) before the next one opens.");
                }
                StatementPage opened = page();
                betweenBalances = true;
                opened.attempt(() -> opened.opening = balance(value, opened));
            }
            case "61" -> {
                endEntry();
                entry = value;
            }
            case "86" -> {
                if (entry != null) {
                    information.append(information.isEmpty() ? "" : "\n").append(value);
                }
            }
            case "62", "62F", "62M" -> {
                StatementPage closed = page();
                closed.attempt(() -> closed.closing = balance(value, closed));
                closed.continued = tag.equals("62M");
                hasInterimFields = false;
                endPage();
            }
            case "NS" -> {}
            default -> hasInterimFields = true;
        }
    }

    private StatementPage page() {
        if (page == null) {
            page = new StatementPage(account);
        }
        return page;
    }

    private void endEntry() {
        String ended = entry;
        if (ended != null) {
            StatementPage current = page();
            current.attempt(() -> {
                StatementLine line = Mt940Entries.read(ended, information.toString(), decimals);
                current.lines.add(line);
                current.unsplitAmounts.add(line.amount());
            });
            StatementPages.requireFewEnough(current.lines.size(), "entries");
        }
        entry = null;
        information.setLength(0);
    }

    private void endPage() {
        endEntry();
        if (page != null) {
            if (hasInterimFields && !betweenBalances) {
                throw interimReport();
            }
            pages.add(page);
        }
        page = null;
        betweenBalances = false;
        hasInterimFields = false;
    }

    private StatementPage.Balance balance(String value, StatementPage of) {
        Matcher balance = BALANCE.matcher(value.strip());
        if (!balance.lookingAt()) {
            throw unreadable("The balance :" + tag + ": " + BankTexts.quoted(value) + " cannot be read.");
        }
        of.requireCurrency(Objects.requireNonNullElse(balance.group(3), ""));
        return new StatementPage.Balance(
                Mt940Entries.date(balance.group(2)),
                BankAmounts.read(balance.group(4), balance.group(1).equals("C"), decimals),
                tag.endsWith("M"));
    }

    private static StatementFileFault interimReport() {
        return StatementFileFault.provisional("an MT942 interim report");
    }

    private static String decode(byte[] file) {
        boolean wide = file.length > 1 && Byte.toUnsignedInt(file[0]) >= 0xFE && Byte.toUnsignedInt(file[1]) >= 0xFE;
        String decoded;
        try {
            decoded = (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(file))
                    .toString();
        } catch (CharacterCodingException e) {
            decoded = new String(file, Charset.forName("windows-1252"));
        }
        // German home banking may write @@ for a line's end.
        return decoded.contains("@@:25:") ? decoded.replace("@@", "\n") : decoded;
    }
}
