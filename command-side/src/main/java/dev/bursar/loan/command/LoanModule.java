package dev.bursar.loan.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Reputation;
import dev.bursar.party.command.Parties;

public final class LoanModule {
    private LoanModule() {}

    public static void addTo(Assembly assembly) {
        Indexes indexes = assembly.indexes();
        Journal journal = assembly.journal();
        LendingBook book = assembly.add(new LendingBook(
                indexes.index("pool", PoolState.class).keyedBy(Key::of),
                indexes.index("pool-position", PoolPosition.class)
                        .keyedBy(holder -> Key.of(holder.pool(), holder.party())),
                indexes.index("reputation", Reputation.class).keyedBy(Key::of)));
        journal.add(book::on);
        Stars stars = assembly.add(new Stars(journal, book, assembly.get(Parties.class)));
        assembly.addHandlers(stars);
        assembly.addHandlers(assembly.add(new PoolHandlers(journal, book, assembly.add(new GraceEnds(indexes)))));
        assembly.addAggregate(LoanId.class, Loan.class, Loan::new);
    }
}
