package dev.bursar.governance.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;

public interface InstallationQuery {
    @Get(path = "/system", readers = PUBLIC)
    record GetSystem() implements Query<SystemStatus> {}

    @Get(path = "/system/admin", readers = PUBLIC)
    record GetAdmin() implements Query<AdminView> {}

    @Get(path = "/errors", readers = PUBLIC)
    record ListErrors() implements Query<Page<ErrorListing>> {}
}
