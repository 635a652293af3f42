package dev.bursar.server.journal;

import dev.bursar.core.api.Amount;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.query.EntryReference;
import dev.bursar.ledger.query.PeriodQueries.FindBalances;
import dev.bursar.ledger.query.PeriodQueries.FoundBalances;
import dev.bursar.server.books.Books;
import dev.bursar.server.journal.JournalEntry.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Every posting, from the log, between every account's balances, from the ledger's read model. */
record JournalByEvent(Books books, JournalPeriod period) implements JournalSource {
    private static final int SLICE = 1_000;

    @Override
    public void openingBalances(Sink<Line> sink) throws IOException {
        balancesAt(period.after(), sink);
    }

    @Override
    public void entries(Sink<JournalEntry> sink) throws IOException {
        Set<String> types = books.catalog().events().byName().entrySet().stream()
                .filter(type -> MovesMoney.class.isAssignableFrom(type.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        for (long reached = period.after(); reached < period.upTo(); ) {
            EventLog.Slice slice = books.log().read(reached, types, (int) Math.min(SLICE, period.upTo() - reached));
            JournalPeriod.requireIntact(slice.end() > reached);
            for (LoggedEvent event : slice.events()) {
                if (event.position() <= period.upTo()) {
                    enter(event, sink);
                }
            }
            reached = slice.end();
        }
    }

    @Override
    public void closingBalances(Sink<Line> sink) throws IOException {
        balancesAt(period.upTo(), sink);
    }

    private void enter(LoggedEvent event, Sink<JournalEntry> sink) throws IOException {
        MovesMoney money = (MovesMoney) event.data();
        List<Line> lines = new ArrayList<>();
        for (Posting posting : money.postings()) {
            if (period.assets().containsKey(posting.asset())) {
                lines.add(period.line(
                        posting.from(),
                        posting.asset(),
                        posting.amount().value().negate()));
                lines.add(period.line(
                        posting.to(), posting.asset(), posting.amount().value()));
            }
        }
        if (!lines.isEmpty()) {
            sink.accept(new JournalEntry(
                    period.dateOf(event), event.position(), event.line().type(), EntryReference.of(money), lines));
        }
    }

    private void balancesAt(long position, Sink<Line> sink) throws IOException {
        for (AssetId asset : period.assets().keySet()) {
            for (String cursor = ""; cursor != null; ) {
                FoundBalances page =
                        (FoundBalances) period.ask(new FindBalances(asset, period.after(), position, cursor));
                for (Map.Entry<Account, Amount> held : page.balances().entrySet()) {
                    sink.accept(
                            period.line(held.getKey(), asset, held.getValue().value()));
                }
                cursor = page.nextCursor();
            }
        }
    }
}
