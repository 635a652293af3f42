package dev.bursar.server.journal;

import dev.bursar.server.journal.JournalEntry.Line;
import java.io.IOException;

/** A period's books, grouped one way. Each method reads as it goes, and holds no more than a page. */
interface JournalSource {
    interface Sink<T> {
        void accept(T item) throws IOException;
    }

    /** Those that are not 0. */
    void openingBalances(Sink<Line> sink) throws IOException;

    void entries(Sink<JournalEntry> sink) throws IOException;

    /** Those that are not 0, and those of all accounts that the opening or an entry names. */
    void closingBalances(Sink<Line> sink) throws IOException;
}
