package dev.bursar.bank.format;

import static dev.bursar.bank.format.Elements.child;
import static dev.bursar.bank.format.Elements.text;
import static dev.bursar.bank.format.StatementFileFault.unreadable;

import dev.bursar.server.imports.document.XmlElement;
import dev.bursar.server.imports.document.XmlReader;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads one camt.053 document of any version, an entry at a time. */
final class CamtReader {
    private static final Pattern MESSAGE_NAME = Pattern.compile("[a-z]{4}\\.\\d{3}\\.\\d{3}\\.\\d\\d");
    private static final int DATE_LENGTH = 10;

    private final int decimals;
    private final StatementPages pages;
    private final List<CamtEntry> entries = new ArrayList<>();
    private final List<CamtDetail> details = new ArrayList<>();
    private final List<CamtEntry.Batch> batches = new ArrayList<>();
    private int detailCount;
    private boolean messageGoesOn;

    CamtReader(int decimals, StatementPages pages) {
        this.decimals = decimals;
        this.pages = pages;
    }

    void read(byte[] file) {
        Map<String, Consumer<XmlElement>> takers = Map.of(
                "MsgPgntn", pagination -> messageGoesOn = goesOn(pagination),
                "TxDtls", this::takeDetail,
                "NtryDtls", this::takeBatch,
                "Ntry", this::takeEntry,
                "Stmt", this::takeStatement);
        XmlElement root = new XmlReader(Set.of("PstlAdr", "RltdAgts", "SplmtryData", "Signature"), takers).read(file);
        Set<String> names = Elements.within(root).map(XmlElement::name).collect(Collectors.toSet());
        if (names.contains("BkToCstmrAcctRpt")) {
            throw StatementFileFault.provisional("a camt.052 intraday report");
        }
        if (names.contains("BkToCstmrDbtCdtNtfctn")) {
            throw StatementFileFault.provisional("a camt.054 notification");
        }
        if (!names.contains("BkToCstmrStmt")) {
            Matcher message = MESSAGE_NAME.matcher(root.namespace());
            throw message.find()
                    ? StatementFileFault.unsupported("a " + message.group() + " message")
                    : unreadable("This XML is not a camt.053 statement.");
        }
    }

    /** The day as the bank wrote it, whatever time and zone follow. */
    static LocalDate date(String written) {
        try {
            return LocalDate.parse(written.substring(0, Math.min(written.length(), DATE_LENGTH)));
        } catch (DateTimeException e) {
            throw unreadable(BankTexts.quoted(written) + " is not a date.");
        }
    }

    static boolean isCredit(String mark) {
        return switch (mark) {
            case "CRDT" -> true;
            case "DBIT" -> false;
            default -> throw unreadable("An amount is marked neither CRDT nor DBIT.");
        };
    }

    private void takeDetail(XmlElement detail) {
        details.add(CamtDetail.of(detail));
        StatementPages.requireFewEnough(++detailCount, "entries");
    }

    private void takeBatch(XmlElement batch) {
        batches.add(CamtEntry.Batch.of(child(batch, "Btch"), List.copyOf(details)));
        StatementPages.requireFewEnough(batches.size(), "entries");
        details.clear();
    }

    private void takeEntry(XmlElement entry) {
        String status = Elements.code(child(entry, "Sts"));
        if (status.equals("BOOK") || status.isEmpty()) {
            entries.add(CamtEntry.of(entry, List.copyOf(batches)));
            StatementPages.requireFewEnough(entries.size(), "entries");
        }
        batches.clear();
    }

    private void takeStatement(XmlElement statement) {
        StatementPage page = new StatementPage(
                statement.textAt("Acct/Id/IBAN", "Acct/Id/Othr/Id", "Acct/Id/BBAN", "Acct/Id/PrtryAcct/Id"));
        // XXX is the code of an account that holds several currencies.
        page.requireCurrency(text(statement, "Acct", "Ccy").replace("XXX", ""));
        page.attempt(() -> readBalances(statement, page));
        StatementPage.Balance closing = page.closing;
        LocalDate lastDay = closing == null ? null : closing.date();
        page.attempt(() -> entries.forEach(entry -> entry.addTo(page, lastDay, decimals)));
        // Some banks repeat the whole statement's balances on each page.
        page.continued = goesOn(child(statement, "StmtPgntn"))
                || (closing != null && closing.interim())
                || (messageGoesOn && !page.addsUp());
        entries.clear();
        pages.add(page);
    }

    private void readBalances(XmlElement statement, StatementPage page) {
        List<XmlElement> interim = new ArrayList<>(balances(statement, "ITBD"));
        List<XmlElement> openings = new ArrayList<>(balances(statement, "OPBD"));
        openings.addAll(balances(statement, "PRCD"));
        List<XmlElement> closings = balances(statement, "CLBD");
        if (!openings.isEmpty()) {
            page.opening = balance(openings.get(0), page);
        } else if (interim.size() > (closings.isEmpty() ? 1 : 0)) {
            page.opening = balance(interim.remove(0), page);
        }
        if (!closings.isEmpty()) {
            page.closing = balance(closings.get(closings.size() - 1), page);
        } else if (!interim.isEmpty()) {
            page.closing = balance(interim.get(interim.size() - 1), page);
        }
    }

    private static List<XmlElement> balances(XmlElement statement, String type) {
        return statement
                .all("Bal")
                .filter(balance -> typeOf(balance).equals(type))
                .toList();
    }

    private StatementPage.Balance balance(XmlElement balance, StatementPage page) {
        page.requireCurrency(child(balance, "Amt").attribute("Ccy"));
        return new StatementPage.Balance(
                date(Elements.code(child(balance, "Dt"))),
                BankAmounts.read(text(balance, "Amt"), isCredit(text(balance, "CdtDbtInd")), decimals),
                typeOf(balance).equals("ITBD")
                        || text(balance, "Tp", "SubTp", "Cd").equals("INTM"));
    }

    private static String typeOf(XmlElement balance) {
        return Elements.code(child(balance, "Tp", "CdOrPrtry"));
    }

    private static boolean goesOn(XmlElement pagination) {
        return Set.of("false", "0").contains(text(pagination, "LastPgInd"));
    }
}
