package dev.bursar.offering.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.catalog.Product;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.offering.api.OfferingQuery.GetOffering;
import dev.bursar.offering.api.OfferingQuery.ListOfferings;
import dev.bursar.offering.api.OfferingState;
import java.util.List;
import java.util.Optional;
import org.axonframework.queryhandling.QueryHandler;

public final class OfferingQueries {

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
                                        selects(query, offering) && OfferingAccess.takesPart(offering, stake))
                                .map(OfferingRow::state));
    }

    @QueryHandler
    OfferingState handle(GetOffering query, Reader reader, Views views) {
        return OfferingAccess.asParticipant(query.id(), reader, views).state();
    }

    private static boolean selects(ListOfferings query, OfferingRow row) {
        return (query.issuer() == null || query.issuer().equals(row.issuer()))
                && (query.namespace() == null || query.namespace().equals(row.namespace()))
                && (query.token() == null || query.token().equals(row.token()));
    }
}
