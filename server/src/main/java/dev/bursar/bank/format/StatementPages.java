package dev.bursar.bank.format;

import static dev.bursar.bank.format.StatementFileFault.unreadable;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins the pages of a file, or of all the files in a zip, into statements. */
final class StatementPages {
    private static final int MOST = 50_000;

    private final List<StatementPage> firstPages = new ArrayList<>();
    private final Map<List<String>, StatementPage> unfinished = new HashMap<>();
    private int lineCount;

    static void requireFewEnough(int count, String things) {
        Refusal.require(count <= MOST, CommonError.RequestTooLarge, "A file may hold %d %s. Split it.", MOST, things);
    }

    void add(StatementPage page) {
        if (page.account.isEmpty()) {
            throw unreadable("A statement names no account.");
        }
        lineCount += page.lines.size();
        requireFewEnough(lineCount, "entries");
        List<String> account = List.of(page.account, page.currency);
        StatementPage first = unfinished.remove(account);
        if (first == null) {
            first = page;
            firstPages.add(page);
            requireFewEnough(firstPages.size(), "statements");
        } else {
            first.append(page);
        }
        if (first.continued) {
            unfinished.put(account, first);
        }
    }

    List<ReadStatement> statements() {
        return firstPages.stream().map(StatementPage::statement).toList();
    }
}
