package dev.bursar.operations.api;

import static dev.bursar.core.api.Readers.AUDITORS;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.Query;

public interface ProjectionQuery {
    @Get(path = "/system/projections", readers = AUDITORS)
    record ListProjections() implements Query<Page<ProjectionStatus>> {}
}
