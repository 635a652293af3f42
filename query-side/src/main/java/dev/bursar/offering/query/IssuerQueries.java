package dev.bursar.offering.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.offering.api.Issuer;
import dev.bursar.offering.api.Namespace;
import dev.bursar.offering.api.OfferingQuery.ListIssuers;
import dev.bursar.offering.api.OfferingQuery.ListNamespaces;
import dev.bursar.party.query.PartyQueries;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class IssuerQueries {

    @QueryHandler
    Page<Issuer> handle(ListIssuers query, Reader reader, Views views, Paging paging) {
        return views.from(IssuerRow.class)
                .readBy(reader, IssuerRow::issuer)
                .page(IssuerRow::position, paging, row -> new Issuer(row.issuer(), row.offeringCount()));
    }

    @QueryHandler
    Page<Namespace> handle(ListNamespaces query, Reader reader, Views views, Paging paging) {
        PartyQueries.requireOwn(query.id(), reader, views);
        return views.from(NamespaceRow.class)
                .where(NamespaceRow::issuer)
                .is(query.id())
                .page(NamespaceRow::position, paging, row -> new Namespace(row.namespace(), row.offeringCount()));
    }
}
