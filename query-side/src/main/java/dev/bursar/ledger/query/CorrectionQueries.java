package dev.bursar.ledger.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.Who;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.api.CorrectionQuery.GetReversal;
import dev.bursar.ledger.api.CorrectionQuery.ListDebts;
import dev.bursar.ledger.api.CorrectionQuery.ListReversals;
import dev.bursar.ledger.api.Debt;
import dev.bursar.ledger.api.Reversal;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.query.PartyQueries;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class CorrectionQueries implements AccountReaders {
    @Override
    public String accountKind() {
        return "debt";
    }

    @Override
    public void requireReadsAccount(String party, Reader reader, Views views) {
        PartyQueries.requireOwnOrTreasurer(new PartyId(party), reader, views);
    }

    @QueryHandler
    Page<Reversal> handle(ListReversals query, Reader reader, Views views, Paging paging) {
        Select<ReversalRow> asked =
                views.from(ReversalRow.class).where(ReversalRow::corrects).isIfGiven(query.position());
        return reader.has(Who.TREASURER)
                ? asked.page(ReversalRow::position, paging, ReversalRow::view)
                : asked.readByAny(reader, List.of(ReversalRow::party, ReversalRow::payer))
                        .page(ReversalRow::position, paging, ReversalRow::view);
    }

    @QueryHandler
    Reversal handle(GetReversal query, Reader reader, Views views) {
        ReversalRow row = views.existing(ReversalRow.class, query.id());
        reader.requireTakesPart(
                reader.has(Who.TREASURER) || reader.is(row.party()) || reader.is(row.payer()),
                "the reversal " + query.id().value());
        return row.view();
    }

    @QueryHandler
    Page<Debt> handle(ListDebts query, Views views, Paging paging) {
        return views.from(DebtRow.class)
                .page(DebtRow::position, paging, row -> new Debt(row.party(), row.asset(), row.amount()));
    }
}
