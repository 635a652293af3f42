package dev.bursar.loan.command;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.command.Payable;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanCommand.ApplyReceiptToLoan;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanRef;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Money from outside for a loan funds its borrower, and then repays what the loan will take. */
@Component
final class LoanPayable implements Payable {
    private final Sources sources;
    private final Aggregates aggregates;
    private final LendingBook book;
    private final Dispatcher dispatcher;
    private final Journal journal;

    LoanPayable(Sources sources, Aggregates aggregates, LendingBook book, Dispatcher dispatcher, Journal journal) {
        this.sources = sources;
        this.aggregates = aggregates;
        this.book = book;
        this.dispatcher = dispatcher;
        this.journal = journal;
    }

    @Override
    public String accountKind() {
        return LoanId.KIND;
    }

    @Override
    public @Nullable Payee find(String id) {
        LoanId target = new LoanId(id);
        if (!sources.exists(target)) {
            return null;
        }
        LoanRef loan = aggregates.rootOf(target, Loan.class).state().ref();
        return new Payee(
                book.pool(loan.pool()).asset(), loan.borrower(), loan.borrower().source(), /* viaBeneficiary= */ true);
    }

    @Override
    public void receive(String id, Account from, Amount amount, String transactionId) {
        dispatcher.run(new ApplyReceiptToLoan(new LoanId(id), amount), journal.caller(), journal.now());
    }
}
