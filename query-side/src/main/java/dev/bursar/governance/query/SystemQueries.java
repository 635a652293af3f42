package dev.bursar.governance.query;

import static dev.bursar.core.query.Readers.PUBLIC;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.catalog.Product;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.governance.api.Installation;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

public final class SystemQueries {
    public static final String VERSION =
            requireNonNullElse(SystemQueries.class.getPackage().getImplementationVersion(), "unpackaged");

    @Get(path = "/system", readers = PUBLIC)
    record GetSystem() {}

    @Get(path = "/errors", readers = PUBLIC)
    record ListErrors() {}

    record SystemStatus(
            String version,
            boolean sandbox,
            Instant now,
            long position,
            @Nullable PartyId admin,
            boolean paused,
            boolean frozen) {}

    record ErrorListing(
            String code,
            int status,
            String product,
            @Nullable Integer number) {}

    public static ReadModel readModel() {
        return new ReadModel(
                "governance",
                1,
                Product.GOVERNANCE,
                List.of(InstallationProjection.InstallationRow.class),
                rows -> List.of(new InstallationProjection(rows)),
                List.of(new SystemQueries()));
    }

    @QueryHandler
    SystemStatus handle(GetSystem query, Reader reader, Views views) {
        Installation state = InstallationProjection.read(views);
        return new SystemStatus(
                VERSION,
                state.isSandbox(),
                reader.now(),
                views.position(),
                state.admin(),
                state.paused(),
                state.frozen());
    }

    @QueryHandler
    Page<ErrorListing> handle(ListErrors query, Paging paging) {
        return paging.pageOf(Arrays.stream(Product.values())
                .flatMap(product -> product.errors().stream()
                        .map(code -> new ErrorListing(code.name(), code.status(), product.label(), code.number())))
                .toList());
    }
}
