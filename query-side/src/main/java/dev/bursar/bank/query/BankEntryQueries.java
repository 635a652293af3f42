package dev.bursar.bank.query;

import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.BankQuery.GetBankEntry;
import dev.bursar.bank.api.BankQuery.ListBankEntries;
import dev.bursar.core.api.Page;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.party.api.PartyId;
import java.time.LocalDate;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
final class BankEntryQueries {
    @QueryHandler
    Page<BankEntryView> handle(ListBankEntries query, Views views, Paging paging) {
        Select<BankEntryRow> asked = views.from(BankEntryRow.class)
                .where(BankEntryRow::bankAccount)
                .isIfGiven(query.bankAccount())
                .where(BankEntryRow::status)
                .isIfGiven(query.status())
                .where(BankEntryRow::amount)
                .isIfGiven(query.amount())
                .where(BankEntryRow::epochDay)
                .isAtLeastIfGiven(epochDay(query.from()))
                .where(BankEntryRow::epochDay)
                .isAtMostIfGiven(epochDay(query.to()));
        PartyId party = query.party();
        if (party == null) {
            return asked.page(BankEntryRow::position, paging, BankEntryRow::view);
        }
        Page<Long> positions = views.from(EntryPartyRow.class)
                .where(EntryPartyRow::party)
                .is(party)
                .whereSome(EntryPartyRow::position, asked, BankEntryRow::position)
                .page(EntryPartyRow::position, paging, EntryPartyRow::position);
        return new Page<>(
                views
                        .from(BankEntryRow.class)
                        .where(BankEntryRow::position)
                        .isAmong(positions.items())
                        .first(BankEntryRow::position, paging.limit())
                        .stream()
                        .map(BankEntryRow::view)
                        .toList(),
                positions.nextCursor());
    }

    @QueryHandler
    BankEntryView handle(GetBankEntry query, Views views) {
        return views.existing(BankEntryRow.class, query.id()).view();
    }

    private static @Nullable Long epochDay(@Nullable LocalDate date) {
        return date == null ? null : date.toEpochDay();
    }
}
