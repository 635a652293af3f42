package dev.bursar.ledger.query;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.projection.Checkpoint;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ChangesShortfall;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(LedgerReadModel.NAME)
@Selective // All that moves money is handled as one kind.
final class LedgerProjection {
    private record Holding(Account account, AssetId asset) {}

    private record Unstored(BalanceRow before, List<Entry> entries) {
        Amount balance() {
            return entries.isEmpty()
                    ? before.balance()
                    : entries.get(entries.size() - 1).balance();
        }
    }

    private record Move(MovesMoney event, Stamp stamp) {}

    private static final int REMEMBERED_ASSETS = 1_000;

    private final Rows rows;

    /** These wait for the batch's end, so that the balances that they touch can be read together. */
    private final List<Move> moves = new ArrayList<>();

    /** The entries of this batch that are not yet in a row. */
    private final Map<Holding, Unstored> runs = new HashMap<>();

    private final Map<AssetId, RunningBooks> books = new HashMap<>();

    LedgerProjection(Rows rows) {
        this.rows = rows;
        rows.onForget(BalanceRow.class, moves::clear);
        rows.onForget(EntryRow.class, runs::clear);
        rows.onForget(BooksRow.class, books::clear);
    }

    @EventHandler
    void on(AssetRegistered event, Stamp stamp) {
        rows.append(new AssetRow(event.id(), stamp.position(), event.decimals()));
    }

    @EventHandler
    void on(ChangesShortfall event, Stamp stamp) {
        rows.put(new ShortfallRow(event.account(), event.asset(), event.shortfall()));
        post(event, stamp);
    }

    @EventHandler
    void post(MovesMoney event, Stamp stamp) {
        moves.add(new Move(event, stamp));
    }

    /** Events on either side of a reset may be stamped with one second, and yet count as made in two. */
    @EventHandler
    void on(ClockReset event) {
        enterMoves();
        books.values().forEach(RunningBooks::write);
    }

    @EventHandler
    void on(Checkpoint end) {
        enterMoves();
        runs.values().forEach(this::store);
        runs.clear();
        books.values().forEach(RunningBooks::write);
        if (books.size() > REMEMBERED_ASSETS) {
            books.clear();
        }
    }

    private void enterMoves() {
        startRuns();
        moves.forEach(move -> enter(move.event(), move.stamp()));
        moves.clear();
    }

    private void startRuns() {
        Map<Holding, Long> firstMoved = new HashMap<>();
        for (Move move : moves) {
            Long position = move.stamp().position();
            for (Posting posting : move.event().postings()) {
                firstMoved.putIfAbsent(new Holding(posting.from(), posting.asset()), position);
                firstMoved.putIfAbsent(new Holding(posting.to(), posting.asset()), position);
            }
        }
        firstMoved.keySet().removeIf(runs::containsKey);
        List<List<?>> keys = firstMoved.keySet().stream()
                .<List<?>>map(holding -> List.of(holding.account(), holding.asset()))
                .toList();
        for (BalanceRow stored : rows.findAll(BalanceRow.class, keys)) {
            runs.put(new Holding(stored.account(), stored.asset()), new Unstored(stored, new ArrayList<>()));
        }
        firstMoved.forEach((holding, position) -> runs.computeIfAbsent(
                holding,
                unknown -> new Unstored(
                        BalanceRow.opening(holding.account(), holding.asset(), position), new ArrayList<>())));
    }

    private void enter(MovesMoney event, Stamp stamp) {
        var origin = new Entry.Origin(
                stamp.time(), EventCatalog.typeOf(event.getClass()).value(), stamp.source(), EntryReference.of(event));
        long place = Entry.firstPlaceOf(stamp.position());
        for (Posting posting : event.postings()) {
            enter(
                    posting.from(),
                    posting.to(),
                    posting.asset(),
                    posting.amount().negate(),
                    place++,
                    origin);
            enter(posting.to(), posting.from(), posting.asset(), posting.amount(), place++, origin);
        }
    }

    private void enter(
            Account account, Account counterparty, AssetId asset, Amount amount, long place, Entry.Origin origin) {
        Unstored run = requireNonNull(runs.get(new Holding(account, asset)));
        Entry entry = new Entry(
                place, origin, asset, counterparty, amount, run.balance().plus(amount));
        run.entries().add(entry);
        books.computeIfAbsent(asset, first -> new RunningBooks(asset, rows)).enter(account, entry);
    }

    private void store(Unstored unstored) {
        BalanceRow balance = unstored.before();
        List<Entry> entries = unstored.entries();
        for (int from = 0; from < entries.size(); from += EntryRow.MOST_ENTRIES) {
            List<Entry> run = entries.subList(from, Math.min(entries.size(), from + EntryRow.MOST_ENTRIES));
            EntryRow row = EntryRow.of(balance, run);
            rows.append(row);
            ReferenceRow.of(row, run).forEach(rows::append);
            balance = balance.after(run);
        }
        rows.put(balance);
    }
}
