package dev.bursar.vesting.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.vesting.api.Curve;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingQuery.GetVesting;
import dev.bursar.vesting.api.VestingQuery.ListVestings;
import dev.bursar.vesting.api.VestingState;
import dev.bursar.vesting.api.VestingView;
import java.time.Instant;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class VestingQueries implements AccountReaders {

    @Override
    public String accountKind() {
        return "vesting";
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        asParticipant(new VestingId(id), reader, views);
    }

    @QueryHandler
    Page<VestingView> handle(ListVestings query, Reader reader, Views views, Paging paging) {
        return views.from(VestingRow.class)
                .where(VestingRow::grantor)
                .isIfGiven(query.grantor())
                .where(VestingRow::beneficiary)
                .isIfGiven(query.beneficiary())
                .where(VestingRow::status)
                .isIfGiven(query.status())
                .where(VestingRow::holdsMoney)
                .isIfGiven(query.holdsMoney())
                .readByAny(reader, List.of(VestingRow::grantor, VestingRow::beneficiary))
                .page(VestingRow::position, paging, row -> view(row.state(), reader.now()));
    }

    @QueryHandler
    VestingView handle(GetVesting query, Reader reader, Views views) {
        return view(asParticipant(query.id(), reader, views).state(), reader.now());
    }

    private static VestingRow asParticipant(VestingId id, Reader reader, Views views) {
        VestingRow row = views.existing(VestingRow.class, id);
        reader.requireTakesPart(reader.is(row.grantor()) || reader.is(row.beneficiary()), "the schedule " + id.value());
        return row;
    }

    private static VestingView view(VestingState grant, Instant now) {
        Curve curve = grant.curve();
        return new VestingView(
                grant.id(),
                grant.grantor(),
                grant.beneficiary(),
                grant.asset(),
                curve.totalAmount(),
                curve.startTime(),
                curve.cliffSeconds(),
                curve.durationSeconds(),
                curve.cliffTime(),
                curve.endTime(),
                grant.status(),
                grant.cancelledAt(),
                grant.vested(now),
                grant.claimed(),
                grant.claimable(now));
    }
}
