package dev.bursar.offering.query;

import dev.bursar.core.api.Label;
import dev.bursar.core.catalog.Product;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Optional;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

public final class OfferingQueries {
    @Get(path = "/offerings")
    record ListOfferings(
            @Nullable PartyId issuer,
            @Nullable Label namespace,
            @Nullable Label token) {
        boolean selects(OfferingRow row) {
            return (issuer == null || issuer.equals(row.issuer()))
                    && (namespace == null || namespace.equals(row.namespace()))
                    && (token == null || token.equals(row.token()));
        }
    }

    @Get(path = "/offerings/{id}")
    record GetOffering(OfferingId id) {}

    public static ReadModel readModel() {
        return new ReadModel(
                "offerings",
                1,
                Product.OFFERINGS,
                List.of(
                        OfferingRow.class,
                        StakeRow.class,
                        SpanRow.class,
                        PeriodRow.class,
                        ReportRow.class,
                        ListedRow.class,
                        IssuerRow.class,
                        NamespaceRow.class,
                        TestnetRow.class),
                rows -> List.of(
                        new OfferingProjection(rows),
                        new PayoutProjection(rows),
                        new RecordsProjection(rows),
                        new IssuerProjection(rows)),
                List.of(
                        new OfferingQueries(),
                        new RevenueQueries(),
                        new HolderQueries(),
                        new RegisterQueries(),
                        new IssuerQueries(),
                        new PublicQueries()));
    }

    @QueryHandler
    Page<OfferingState> handle(ListOfferings query, Reader reader, Views views, Paging paging) {
        if (reader.readsEverything() || reader.is(query.issuer())) {
            return views.from(OfferingRow.class)
                    .where(OfferingRow::issuer)
                    .isIfGiven(query.issuer())
                    .where(OfferingRow::namespace)
                    .isIfGiven(query.namespace())
                    .where(OfferingRow::token)
                    .isIfGiven(query.token())
                    .page(OfferingRow::position, paging, OfferingRow::state);
        }
        return views.from(StakeRow.class)
                .where(StakeRow::party)
                .is(reader.party())
                .pageOfSome(
                        StakeRow::position,
                        paging,
                        stake -> Optional.of(views.get(OfferingRow.class, stake.offering()))
                                .filter(offering ->
                                        query.selects(offering) && OfferingAccess.takesPart(offering, stake))
                                .map(OfferingRow::state));
    }

    @QueryHandler
    OfferingState handle(GetOffering query, Reader reader, Views views) {
        return OfferingAccess.asParticipant(query.id(), reader, views).state();
    }
}
