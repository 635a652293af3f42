package dev.bursar.loan.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanEvent.LoanCancelled;
import dev.bursar.loan.api.LoanEvent.LoanDefaulted;
import dev.bursar.loan.api.LoanEvent.LoanExpired;
import dev.bursar.loan.api.LoanEvent.LoanRepaid;
import dev.bursar.loan.api.LoanEvent.LoanRequested;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Dealings;
import java.util.Optional;
import org.springframework.stereotype.Component;

@Component
@Ignores({
    LoanEvent.VouchCreated.class,
    LoanEvent.VouchResolved.class,
    LoanEvent.LoanDisbursed.class,
    LoanEvent.LoanAutoPaySet.class,
    LoanEvent.LoanRecovered.class
})
final class PoolBorrowers extends Dealings<LoanId> {
    PoolBorrowers(Indexes indexes) {
        super(indexes, "loan-borrower", LoanId.class);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof LoanRequested e) {
            begin(e.ref().borrower(), e.ref().loan(), e.ref().loan());
        } else if (event instanceof LoanRepaid
                || event instanceof LoanDefaulted
                || event instanceof LoanCancelled
                || event instanceof LoanExpired) {
            LoanRef ended = ((LoanEvent) event).ref();
            end(ended.borrower(), ended.loan());
        }
    }

    @Override
    protected Optional<String> openIn(LoanId loan, PartyId borrower) {
        return Optional.of("is the borrower of the loan %s, which is pending or active".formatted(loan.value()));
    }
}
