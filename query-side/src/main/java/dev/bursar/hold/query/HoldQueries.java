package dev.bursar.hold.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.hold.api.HoldId;
import dev.bursar.hold.api.HoldQuery.GetHold;
import dev.bursar.hold.api.HoldQuery.ListHolds;
import dev.bursar.hold.api.HoldView;
import dev.bursar.ledger.query.AccountReaders;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class HoldQueries implements AccountReaders {
    @Override
    public String accountKind() {
        return HoldId.KIND;
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        asParticipant(new HoldId(id), reader, views);
    }

    @QueryHandler
    Page<HoldView> handle(ListHolds query, Reader reader, Views views, Paging paging) {
        return views.from(HoldRow.class)
                .where(HoldRow::status)
                .isIfGiven(query.status())
                .where(HoldRow::payer)
                .isIfGiven(query.payer())
                .where(HoldRow::payee)
                .isIfGiven(query.to())
                .readByAny(reader, List.of(HoldRow::payer, HoldRow::payee))
                .page(HoldRow::position, paging, HoldRow::hold);
    }

    @QueryHandler
    HoldView handle(GetHold query, Reader reader, Views views) {
        return asParticipant(query.id(), reader, views).hold();
    }

    private static HoldRow asParticipant(HoldId id, Reader reader, Views views) {
        HoldRow row = views.existing(HoldRow.class, id);
        reader.requireTakesPart(reader.is(row.payer()) || reader.is(row.payee()), "the hold " + id.value());
        return row;
    }
}
