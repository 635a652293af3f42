package dev.bursar.vesting.query;

import dev.bursar.core.catalog.Product;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingStatus;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

public final class VestingQueries {
    @Get(path = "/vestings")
    record ListVestings(
            @Nullable PartyId grantor,
            @Nullable PartyId beneficiary,
            @Nullable VestingStatus status) {}

    @Get(path = "/vestings/{id}")
    record GetVesting(VestingId id) {}

    public static ReadModel readModel() {
        return new ReadModel(
                "vesting",
                1,
                Product.VESTING,
                List.of(VestingRow.class),
                rows -> List.of(new VestingProjection(rows)),
                List.of(new VestingQueries()));
    }

    public static void requireReadsAccount(String id, Reader reader, Views views) {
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
                .readByAny(reader, List.of(VestingRow::grantor, VestingRow::beneficiary))
                .page(VestingRow::position, paging, row -> VestingView.of(row.state(), reader.now()));
    }

    @QueryHandler
    VestingView handle(GetVesting query, Reader reader, Views views) {
        return VestingView.of(asParticipant(query.id(), reader, views).state(), reader.now());
    }

    private static VestingRow asParticipant(VestingId id, Reader reader, Views views) {
        VestingRow row = views.existing(VestingRow.class, id);
        reader.requireTakesPart(reader.is(row.grantor()) || reader.is(row.beneficiary()), "the schedule " + id.value());
        return row;
    }
}
