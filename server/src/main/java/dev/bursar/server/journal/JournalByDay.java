package dev.bursar.server.journal;

import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.query.PeriodQueries.FindKinds;
import dev.bursar.ledger.query.PeriodQueries.FoundKinds;
import dev.bursar.server.journal.JournalEntry.Line;
import java.io.IOException;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Each day's net movement by kind. It is the difference of the ledger's totals, so a busy day costs no more than a quiet one. */
record JournalByDay(JournalPeriod period) implements JournalSource {
    @Override
    public void openingBalances(Sink<Line> sink) throws IOException {
        for (Line line : balancesAt(period.after())) {
            if (line.debit().signum() != 0) {
                sink.accept(line);
            }
        }
    }

    @Override
    public void entries(Sink<JournalEntry> sink) throws IOException {
        Map<AssetId, FoundKinds> totals = new LinkedHashMap<>();
        period.assets().keySet().forEach(asset -> totals.put(asset, kindsAt(period.after(), asset)));
        for (long next = nextMove(totals); next <= period.upTo(); next = nextMove(totals)) {
            LocalDate date = period.dateAt(next);
            long end = period.lastPositionOf(date);
            JournalPeriod.requireIntact(end >= next);
            List<Line> lines = new ArrayList<>();
            for (Map.Entry<AssetId, FoundKinds> total : totals.entrySet()) {
                FoundKinds before = total.getValue();
                if (before.nextMove() <= end) {
                    total.setValue(kindsAt(end, total.getKey()));
                    lines.addAll(movements(total.getKey(), before, total.getValue()));
                }
            }
            if (!lines.isEmpty()) {
                sink.accept(new JournalEntry(date, null, null, null, lines));
            }
        }
    }

    @Override
    public void closingBalances(Sink<Line> sink) throws IOException {
        for (Line line : balancesAt(period.upTo())) {
            sink.accept(line);
        }
    }

    private List<Line> movements(AssetId asset, FoundKinds before, FoundKinds after) {
        return after.balances().entrySet().stream()
                .map(kind -> period.line(
                        new Account(kind.getKey()),
                        asset,
                        kind.getValue().subtract(before.balances().getOrDefault(kind.getKey(), BigInteger.ZERO))))
                .filter(line -> line.debit().signum() != 0)
                .toList();
    }

    private List<Line> balancesAt(long position) {
        List<Line> lines = new ArrayList<>();
        for (AssetId asset : period.assets().keySet()) {
            kindsAt(position, asset)
                    .balances()
                    .forEach((kind, balance) -> lines.add(period.line(new Account(kind), asset, balance)));
        }
        return lines;
    }

    private FoundKinds kindsAt(long position, AssetId asset) {
        return (FoundKinds) period.ask(new FindKinds(asset, position));
    }

    private static long nextMove(Map<AssetId, FoundKinds> totals) {
        return totals.values().stream().mapToLong(FoundKinds::nextMove).min().orElse(Long.MAX_VALUE);
    }
}
