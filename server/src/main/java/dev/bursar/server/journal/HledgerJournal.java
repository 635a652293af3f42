package dev.bursar.server.journal;

import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.journal.JournalEntry.Line;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.HexFormat;

/** The journal as plain-text accounting, all in ASCII, since hledger reads a file in the encoding of its locale. */
final class HledgerJournal {
    private final JournalPeriod period;
    private final JournalSource source;
    private final Writer out;

    HledgerJournal(JournalPeriod period, JournalSource source, Writer out) {
        this.period = period;
        this.source = source;
        this.out = out;
    }

    void write() throws IOException {
        // Without these, 1.000 might be a thousand.
        out.write("decimal-mark .\n");
        for (Asset asset : period.assets().values()) {
            out.write("commodity 1." + "0".repeat(asset.decimals()) + ' ' + commodity(asset.id()) + '\n');
        }
        writeOpening();
        source.entries(this::writeEntry);
        writeClosing();
    }

    private void writeOpening() throws IOException {
        LocalDate date = period.openingDate();
        if (date != null) {
            out.write("\n" + date + " opening balances\n");
            source.openingBalances(this::writeLine);
        }
    }

    private void writeEntry(JournalEntry entry) throws IOException {
        out.write("\n" + entry.date()
                + (entry.position() == null
                        ? " net movements\n"
                        : " (" + entry.position() + ") " + entry.type() + '\n'));
        String reference = entry.reference();
        if (reference != null) {
            out.write("    ; reference: " + escaped(reference) + '\n');
        }
        for (Line line : entry.lines()) {
            writeLine(line);
        }
    }

    private void writeLine(Line line) throws IOException {
        out.write("    " + name(line.account()) + "  " + amount(line) + '\n');
    }

    /** Each account is declared here, for --strict, which takes a declaration anywhere in the file. */
    private void writeClosing() throws IOException {
        LocalDate date = period.closingDate();
        source.closingBalances(line -> {
            String name = name(line.account());
            out.write("\naccount " + name + '\n' + date + " closing balance\n    " + name + "  0 "
                    + commodity(line.asset()) + " = " + amount(line) + '\n');
        });
    }

    private static String name(Account account) {
        String side = account.isOutside() ? "assets:" : account.equals(Account.TREASURY) ? "equity:" : "liabilities:";
        return side + account.value();
    }

    private static String amount(Line line) {
        return line.debit().toPlainString() + ' ' + commodity(line.asset());
    }

    private static String commodity(AssetId asset) {
        String id = asset.value();
        for (int i = 0; i < id.length(); i++) {
            if (!Character.isLetter(id.charAt(i))) {
                return '"' + id + '"';
            }
        }
        return id;
    }

    /** With JSON's escapes for all that would end the line, end the tag at a comma, or not be ASCII. */
    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == ',' || c == '\\') {
                safe.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
