package dev.bursar.governance.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Page;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.governance.api.AdminView;
import dev.bursar.governance.api.ErrorListing;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.api.InstallationQuery.GetAdmin;
import dev.bursar.governance.api.InstallationQuery.GetSystem;
import dev.bursar.governance.api.InstallationQuery.ListErrors;
import dev.bursar.governance.api.Office;
import dev.bursar.governance.api.SystemStatus;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
public final class SystemQueries {
    public static final String VERSION =
            requireNonNullElse(SystemQueries.class.getPackage().getImplementationVersion(), "unpackaged");

    public static Installation installation(Views views) {
        return InstallationRow.read(views);
    }

    @QueryHandler
    SystemStatus handle(GetSystem query, Reader reader, Views views, PersonalValues personal) {
        Installation state = InstallationRow.read(views);
        return new SystemStatus(
                VERSION,
                state.isSandbox(),
                reader.now(),
                views.position(),
                state.admin(),
                state.paused(),
                state.frozen(),
                personal.areSealed());
    }

    @QueryHandler
    AdminView handle(GetAdmin query, Reader reader, Views views) {
        Office office = InstallationRow.read(views).office();
        Office.Transfer transfer = office.liveTransfer(reader.now());
        return transfer == null
                ? new AdminView(office.admin(), null, null)
                : new AdminView(office.admin(), transfer.newAdmin(), transfer.liveUntil());
    }

    @QueryHandler
    Page<ErrorListing> handle(ListErrors query, Paging paging, Catalog catalog) {
        return paging.pageOf(catalog.products().stream()
                .flatMap(product -> product.errors().stream()
                        .map(code -> new ErrorListing(code.name(), code.status(), product.label(), code.number())))
                .toList());
    }
}
