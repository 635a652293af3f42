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
import dev.bursar.governance.api.Office;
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

    @Get(path = "/system/admin", readers = PUBLIC)
    record GetAdmin() {}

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

    /** The last two are null unless a transfer is live. */
    record AdminView(
            @Nullable PartyId admin,
            @Nullable PartyId newAdmin,
            @Nullable Instant liveUntil) {}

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
                List.of(
                        InstallationRow.class,
                        RoleRow.class,
                        MembershipRow.class,
                        ProposalRow.class,
                        WithdrawalRow.class),
                rows -> List.of(
                        new InstallationProjection(rows),
                        new RoleProjection(rows),
                        new ProposalProjection(rows),
                        new EmergencyProjection(rows)),
                List.of(new SystemQueries(), new RoleQueries(), new MultisigQueries(), new EmergencyQueries()));
    }

    public static Installation installation(Views views) {
        return InstallationRow.read(views);
    }

    @QueryHandler
    SystemStatus handle(GetSystem query, Reader reader, Views views) {
        Installation state = InstallationRow.read(views);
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
    AdminView handle(GetAdmin query, Reader reader, Views views) {
        Office office = InstallationRow.read(views).office();
        Office.Transfer transfer = office.liveTransfer(reader.now());
        return transfer == null
                ? new AdminView(office.admin(), null, null)
                : new AdminView(office.admin(), transfer.newAdmin(), transfer.liveUntil());
    }

    @QueryHandler
    Page<ErrorListing> handle(ListErrors query, Paging paging) {
        return paging.pageOf(Arrays.stream(Product.values())
                .flatMap(product -> product.errors().stream()
                        .map(code -> new ErrorListing(code.name(), code.status(), product.label(), code.number())))
                .toList());
    }
}
