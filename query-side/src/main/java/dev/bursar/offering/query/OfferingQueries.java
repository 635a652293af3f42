package dev.bursar.offering.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.offering.api.OfferingQuery.GetOffering;
import dev.bursar.offering.api.OfferingQuery.ListOfferings;
import dev.bursar.offering.api.OfferingState;
import java.util.Optional;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class OfferingQueries {

    @QueryHandler
    Page<OfferingState> handle(ListOfferings query, Reader reader, Views views, Paging paging) {
        Select<OfferingRow> asked = views.from(OfferingRow.class)
                .where(OfferingRow::issuer)
                .isIfGiven(query.issuer())
                .where(OfferingRow::pendingIssuer)
                .isIfGiven(query.pendingIssuer())
                .where(OfferingRow::namespace)
                .isIfGiven(query.namespace())
                .where(OfferingRow::token)
                .isIfGiven(query.token())
                .where(OfferingRow::awaitsIssuer)
                .isIfGiven(query.awaitsIssuer());
        if (reader.readsEverything() || reader.is(query.issuer()) || reader.is(query.pendingIssuer())) {
            return asked.page(OfferingRow::position, paging, OfferingRow::state);
        }
        if (reader.readsForCustomers()) {
            return asked.whereSome(
                            OfferingRow::id,
                            views.from(StakeRow.class).naming(reader, StakeRow::party),
                            StakeRow::offering)
                    .pageOfSome(
                            OfferingRow::position,
                            paging,
                            row -> Optional.of(row.state())
                                    .filter(any -> OfferingAccess.takesPart(row, reader, views)));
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
                && (query.pendingIssuer() == null || query.pendingIssuer().equals(row.pendingIssuer()))
                && (query.namespace() == null || query.namespace().equals(row.namespace()))
                && (query.token() == null || query.token().equals(row.token()))
                && (query.awaitsIssuer() == null || query.awaitsIssuer() == row.awaitsIssuer());
    }
}
