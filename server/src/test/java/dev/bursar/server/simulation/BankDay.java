package dev.bursar.server.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.bank.api.BankStatement;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.api.Amount;
import dev.bursar.server.simulation.BankNews.Transfer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of one statement, each with what should become of it. */
final class BankDay {
    enum Fate {
        MATCHED,
        UNMATCHED,
        /** Its target may refuse it, or it may have a twin. */
        MATCHED_OR_NOTED
    }

    private final LocalDate date;
    private final List<StatementLine> lines = new ArrayList<>();
    private final List<Fate> fates = new ArrayList<>();

    BankDay(LocalDate date) {
        this.date = date;
    }

    void receive(Amount amount, @Nullable String text, @Nullable String reference, Fate fate) {
        add(
                new StatementLine(
                        date, amount, "A. Payer", "0012345678", text, reference, null, List.of(), false, null, null),
                fate);
    }

    void charge(Amount fee) {
        add(
                new StatementLine(
                        date, fee.negate(), null, null, "Account fee", null, null, List.of(), false, null, null),
                Fate.UNMATCHED);
    }

    /** A bank that pays singly may still name the file. */
    void pay(Transfer transfer, List<String> batchIds) {
        add(
                new StatementLine(
                        date,
                        transfer.amount().negate(),
                        "A. Payee",
                        null,
                        null,
                        null,
                        transfer.endToEndId(),
                        batchIds,
                        false,
                        null,
                        null),
                Fate.MATCHED);
    }

    void payAsOne(String messageId, List<Transfer> transfers) {
        Amount debit = Amount.sum(transfers, Transfer::amount).negate();
        add(
                new StatementLine(date, debit, null, null, "Batch", null, null, List.of(messageId), false, null, null),
                Fate.MATCHED);
    }

    void giveBack(Transfer transfer, Amount amount) {
        add(
                new StatementLine(
                        date,
                        amount,
                        "A. Payee",
                        null,
                        null,
                        null,
                        transfer.endToEndId(),
                        List.of(),
                        true,
                        "AC04",
                        null),
                Fate.MATCHED);
    }

    BankStatement statement(Amount opening) {
        List<Amount> amounts = lines.stream().map(StatementLine::amount).toList();
        return new BankStatement(
                date, opening, amounts.stream().reduce(opening, Amount::plus), amounts, List.copyOf(lines));
    }

    void checkFates(BankNews news, BankAccountId account, long entriesBefore) {
        for (int i = 0; i < lines.size(); i++) {
            BankEntryId entry = account.entry(entriesBefore + i + 1);
            assertThat(news.booked(entry).amount())
                    .as("the amount of %s", entry)
                    .isEqualTo(lines.get(i).amount());
            boolean asExpected = switch (fates.get(i)) {
                case MATCHED -> news.isMatched(entry);
                case UNMATCHED -> !news.isMatched(entry);
                case MATCHED_OR_NOTED ->
                    news.isMatched(entry) || news.booked(entry).note() != null;
            };
            assertThat(asExpected)
                    .as("%s is %s: %s", entry, fates.get(i), lines.get(i))
                    .isTrue();
        }
    }

    private void add(StatementLine line, Fate fate) {
        lines.add(line);
        fates.add(fate);
    }
}
