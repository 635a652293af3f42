package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.BankQuery.GetBankAccount;
import dev.bursar.bank.api.BankQuery.ListBankAccounts;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Who;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class BankAccountQueries {
    @QueryHandler
    Page<BankAccountView> handle(ListBankAccounts query, Reader reader, Views views, Paging paging) {
        return views.from(BankAccountRow.class).page(BankAccountRow::position, paging, row -> viewFor(reader, row));
    }

    @QueryHandler
    BankAccountView handle(GetBankAccount query, Reader reader, Views views) {
        return viewFor(reader, views.existing(BankAccountRow.class, query.id()));
    }

    private static BankAccountView viewFor(Reader reader, BankAccountRow row) {
        return reader.has(Who.TREASURER) || reader.readsEverything() ? row.view() : row.publicView();
    }
}
