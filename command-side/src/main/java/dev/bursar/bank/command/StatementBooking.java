package dev.bursar.bank.command;

import static dev.bursar.bank.api.StatementFault.StatementGap;
import static dev.bursar.bank.api.StatementFault.StatementUnbalanced;
import static dev.bursar.bank.api.StatementFault.UnsupportedStatement;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.bank.api.BankAccountEvent.BankBalanceOpened;
import dev.bursar.bank.api.BankAccountEvent.BankStatementBooked;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankCommand.BookStatement;
import dev.bursar.bank.api.BankCommand.BookTable;
import dev.bursar.bank.api.BankEntryEvent.BankEntryBooked;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.bank.api.BankStatement;
import dev.bursar.bank.api.BookedLines;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.bank.command.MatchingRules.Decision;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.UndoLog;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.Sha256;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Ledger;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Books each line of a statement once, so that the mirror follows the bank's balance with no gap. */
@Component
final class StatementBooking {
    private static final BookedLines REPEAT = new BookedLines(true, 0, 0, Amount.ZERO);

    /** A reason is not sealed, so one in words is left out. */
    private static final Pattern REASON_CODE = Pattern.compile("[\\w-]{1,35}");

    private record NewLine(StatementLine line, @Nullable String fingerprint) {}

    private final Journal journal;
    private final Ledger ledger;
    private final BankAccounts accounts;
    private final BankEntries entries;
    private final MatchingRules rules;
    private final Explanations explanations;

    StatementBooking(
            Journal journal,
            Ledger ledger,
            BankAccounts accounts,
            BankEntries entries,
            MatchingRules rules,
            Explanations explanations) {
        this.journal = journal;
        this.ledger = ledger;
        this.accounts = accounts;
        this.entries = entries;
        this.rules = rules;
        this.explanations = explanations;
    }

    @CommandHandler
    BookedLines handle(BookStatement command) {
        BankAccountId id = command.id();
        BankStatement statement = command.statement();
        BankAccounts.Booked account = accounts.get(id);
        AssetId asset = account.asset();
        require(
                !account.takesTables(),
                UnsupportedStatement,
                "%s has taken tables, and a statement could book their lines again. Go on with tables.",
                id);
        Amount sum = Amount.sum(statement.lines(), StatementLine::amount);
        require(
                statement.opening().plus(sum).equals(statement.closing()),
                StatementUnbalanced,
                "The statement of %s opens at %s and its entries come to %s, but it closes at %s.",
                statement.closingDate(),
                asset.amount(statement.opening()),
                asset.amount(sum),
                asset.amount(statement.closing()));
        String fingerprint = fingerprintOf(statement);
        if (accounts.hasBooked(id, fingerprint)) {
            return REPEAT;
        }
        LocalDate last = account.statementDate();
        require(
                last == null || !statement.closingDate().isBefore(last),
                StatementGap,
                "The statement closes on %s, before %s, up to which the books go. It opens at %s, and they stand at %s.",
                statement.closingDate(),
                last,
                asset.amount(statement.opening()),
                asset.amount(bankBalance(id)));
        open(id, statement.opening());

        List<NewLine> lines =
                statement.lines().stream().map(line -> new NewLine(line, null)).toList();
        return book(id, lines, command.autoMatch(), statement.closingDate(), fingerprint);
    }

    @CommandHandler
    BookedLines handle(BookTable command, RowFingerprints fingerprints) {
        BankAccountId id = command.id();
        BankAccounts.Booked account = accounts.get(id);
        require(
                account.statementDate() == null || account.takesTables(),
                UnsupportedStatement,
                "%s has taken camt.053 or MT940, and a table could book their lines again. Go on with those.",
                id);
        List<String> known = fingerprints.of(command.lines());
        known.forEach(fingerprint -> accounts.expectFingerprint(id, fingerprint));
        List<NewLine> lines = IntStream.range(0, known.size())
                .filter(row -> !accounts.hasBooked(id, known.get(row)))
                .mapToObj(row -> new NewLine(command.lines().get(row), known.get(row)))
                .toList();
        if (lines.isEmpty()) {
            return REPEAT;
        }
        open(id, openingOf(lines).orElseGet(() -> bankBalance(id)));

        LocalDate last = Stream.concat(
                        lines.stream().map(row -> row.line().date()), Stream.ofNullable(account.statementDate()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return book(id, lines, command.autoMatch(), last, null);
    }

    /** Counted back from the last balance that is shown, so that the books end where the bank does. */
    private static Optional<Amount> openingOf(List<NewLine> rows) {
        Optional<Amount> opening = Optional.empty();
        Amount sum = Amount.ZERO;
        for (NewLine row : rows) {
            sum = sum.plus(row.line().amount());
            Amount balance = row.line().balance();
            opening = balance == null ? opening : Optional.of(balance.minus(sum));
        }
        return opening;
    }

    /** The first statement sets the balance, and every other must go on from it. */
    private void open(BankAccountId id, Amount opening) {
        BankAccounts.Booked account = accounts.get(id);
        if (account.statementDate() == null) {
            journal.record(id, new BankBalanceOpened(opening, fromBank(id, Account.WORLD, opening)));
        }
        require(
                opening.equals(bankBalance(id)),
                StatementGap,
                "This opens at %s, but the books stand at %s since %s. Send what lies between first.",
                account.asset().amount(opening),
                account.asset().amount(bankBalance(id)),
                account.statementDate());
    }

    private BookedLines book(
            BankAccountId id, List<NewLine> lines, boolean autoMatch, LocalDate date, @Nullable String fingerprint) {
        BankAccounts.Booked account = accounts.get(id);
        Amount opening = bankBalance(id);
        rules.expect(lines.stream().map(NewLine::line).toList(), account.asset());
        long number = account.entryCount();
        int matched = 0;
        for (NewLine line : lines) {
            Decision found = line.line().amount().isZero()
                    ? Decision.UNEXPLAINED
                    : rules.decide(line.line(), id, account.asset());
            // Whoever matches by hand needs the warning of a twin all the more.
            Decision decision = autoMatch || found.twin() != null ? found : Decision.UNEXPLAINED;
            matched += bookAndMatch(id, id.entry(++number), line, decision) ? 1 : 0;
        }
        Amount closing = bankBalance(id);
        journal.record(id, new BankStatementBooked(date, opening, closing, lines.size(), fingerprint));
        return new BookedLines(false, lines.size(), matched, closing.minus(opening));
    }

    /** A line of 0 needs no explaining. One that its target refuses is booked again, with the refusal as its note. */
    private boolean bookAndMatch(BankAccountId account, BankEntryId id, NewLine line, Decision decision) {
        UndoLog undo = Workspace.current().undo();
        int mark = undo.mark();
        record(account, id, line, decision);
        if (decision.rule() == null && !line.line().amount().isZero()) {
            return false;
        }
        try {
            explanations.of(entries.get(id), decision.parts()).record(decision.rule(), null, List.of());
            return true;
        } catch (Refusal refusal) {
            if (refusal.category() == ErrorCategory.TOO_LARGE || refusal.code().status() >= 500) {
                throw refusal;
            }
            undo.undoTo(mark);
            record(account, id, line, Decision.held(refusal.code(), null));
            return false;
        }
    }

    private void record(BankAccountId account, BankEntryId id, NewLine row, Decision decision) {
        StatementLine line = row.line();
        journal.record(
                id,
                new BankEntryBooked(
                        id,
                        account,
                        accounts.get(account).asset(),
                        line.date(),
                        line.amount(),
                        line.counterparty(),
                        line.counterpartyAccount(),
                        line.text(),
                        line.endToEndId(),
                        line.returned(),
                        Optional.ofNullable(line.returnReason())
                                .filter(REASON_CODE.asMatchPredicate())
                                .orElse(null),
                        decision.note(),
                        decision.twin(),
                        row.fingerprint(),
                        fromBank(account, account.suspense(), line.amount())));
    }

    /** The other way, for an amount below 0. */
    private List<Posting> fromBank(BankAccountId id, Account to, Amount amount) {
        AssetId asset = accounts.get(id).asset();
        return amount.isNegative()
                ? Posting.of(to, id.mirror(), asset, amount.negate())
                : Posting.of(id.mirror(), to, asset, amount);
    }

    private Amount bankBalance(BankAccountId id) {
        return ledger.balance(id.mirror(), accounts.get(id).asset()).negate();
    }

    /** The same in every format, whatever order it lists the entries in. */
    private static String fingerprintOf(BankStatement statement) {
        return Sha256.hex(statement.closingDate() + " " + statement.opening() + ' ' + statement.closing() + ' '
                + statement.unsplitAmounts().stream().sorted().toList());
    }
}
