package dev.bursar.bank.query;

import dev.bursar.bank.api.BankQuery.GetBankReconciliation;
import dev.bursar.bank.api.BankReconciliation;
import dev.bursar.bank.api.EntryStatus;
import dev.bursar.core.query.Views;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class BankReconciliationQueries {
    @QueryHandler
    BankReconciliation handle(GetBankReconciliation query, Views views) {
        BankAccountRow account = views.existing(BankAccountRow.class, query.id());
        List<BankEntryRow> oldest = views.from(BankEntryRow.class)
                .where(BankEntryRow::bankAccount)
                .is(query.id())
                .where(BankEntryRow::status)
                .is(EntryStatus.Unmatched)
                .first(BankEntryRow::epochDay, 1);
        return new BankReconciliation(
                account.opened().asset(),
                account.bankBalance(),
                account.statementDate(),
                account.unmatchedCredits(),
                account.unmatchedDebits(),
                oldest.isEmpty() ? null : oldest.get(0).view().date(),
                BankPayoutQueries.inTransit(query.id(), views));
    }
}
