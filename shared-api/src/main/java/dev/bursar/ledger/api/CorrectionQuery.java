package dev.bursar.ledger.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.Readers;
import org.jspecify.annotations.Nullable;

public interface CorrectionQuery {
    @Get(path = "/reversals")
    record ListReversals(@Nullable Long position) implements Query<Page<Reversal>> {}

    @Get(path = "/reversals/{id}")
    record GetReversal(ReversalId id) implements Query<Reversal> {}

    @Get(path = "/debts", readers = Readers.AUDITORS_AND_TREASURERS)
    record ListDebts() implements Query<Page<Debt>> {}
}
