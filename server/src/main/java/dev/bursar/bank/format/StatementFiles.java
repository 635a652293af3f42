package dev.bursar.bank.format;

import static dev.bursar.bank.format.StatementFileFault.unreadable;

import dev.bursar.server.imports.document.Documents;
import dev.bursar.server.imports.document.UnreadableDocument;
import dev.bursar.server.imports.document.XmlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads camt.053, MT940 and zips of them, telling the format from the content. */
public final class StatementFiles {
    private StatementFiles() {}

    /** False for a table. */
    public static boolean areIn(byte[] file) {
        return XmlReader.isXml(file) || Documents.isZipOfDocuments(file) || Mt940Reader.recognises(file);
    }

    /** The statements in the file's order, at least one. Throws {@link StatementFileFault}, or refuses a file that is too large. */
    public static List<ReadStatement> read(byte[] file, int decimals, Consumer<String> warnings) {
        StatementPages pages = new StatementPages();
        List<String> skipped = new ArrayList<>();
        try {
            Documents.forEach(file, document -> {
                try {
                    if (XmlReader.isXml(document.bytes())) {
                        new CamtReader(decimals, pages).read(document.bytes());
                    } else if (Mt940Reader.recognises(document.bytes())) {
                        new Mt940Reader(decimals, pages).read(document.bytes());
                    } else {
                        skipped.add(document.name());
                    }
                } catch (UnreadableDocument e) {
                    throw unreadable(e.detail()).in(document.name());
                } catch (StatementFileFault fault) {
                    throw fault.in(document.name());
                }
            });
        } catch (UnreadableDocument e) {
            throw unreadable(e.detail());
        }
        List<ReadStatement> statements = pages.statements();
        if (statements.isEmpty()) {
            throw unreadable("This file holds no camt.053 or MT940 statement.");
        }
        if (!skipped.isEmpty()) {
            warnings.accept("Skipped " + BankTexts.quoted(skipped.get(0))
                    + (skipped.size() == 1 ? "" : " and " + (skipped.size() - 1) + " more")
                    + " in the zip: neither camt.053 nor MT940.");
        }
        return statements;
    }
}
