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

    private record Move(MovesMoney event, Stamp stamp) {}

    private static final int MOVES_AT_ONCE = 512;
    private static final int REMEMBERED_ASSETS = 1_000;

    private final Rows rows;

    /** These wait a little, so that the balances that they touch can be read together. */
    private final List<Move> moves = new ArrayList<>();

    /** The entries of this batch that are not yet in a row. */
    private final Map<Holding, OpenRun> runs = new HashMap<>();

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
        if (moves.size() == MOVES_AT_ONCE) {
            enterMoves();
        }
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
        runs.values().forEach(OpenRun::close);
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
            for (Posting posting : move.event().postings()) {
                for (Account account : List.of(posting.from(), posting.to())) {
                    Holding holding = new Holding(account, posting.asset());
                    if (!runs.containsKey(holding)) {
                        firstMoved.putIfAbsent(holding, move.stamp().position());
                    }
                }
            }
        }

        List<List<?>> keys = firstMoved.keySet().stream()
                .<List<?>>map(holding -> List.of(holding.account(), holding.asset()))
                .toList();
        for (BalanceRow stored : rows.findAll(BalanceRow.class, keys)) {
            runs.put(new Holding(stored.account(), stored.asset()), new OpenRun(stored, rows));
        }
        firstMoved.forEach((holding, position) -> runs.computeIfAbsent(
                holding,
                unknown -> new OpenRun(BalanceRow.opening(holding.account(), holding.asset(), position), rows)));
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
        Entry entry = requireNonNull(runs.get(new Holding(account, asset))).enter(place, origin, counterparty, amount);
        books.computeIfAbsent(asset, first -> new RunningBooks(asset, rows)).enter(account, entry);
    }
}
