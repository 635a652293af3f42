package dev.bursar.vault.console;

import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.vault.api.RevenuePoolView;
import dev.bursar.vault.api.VaultView;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The pools that the visitor reads or pays into. Pools are in no public list, so another seller's is typed by its name. */
final class RevenuePoolPicker implements Picker {
    @Override
    public Options find(Visit visit, String typed) {
        List<RevenuePoolView> readable = visit.query("/revenue-pools", RevenuePoolView.class)
                .newestFirst()
                .first(MOST + 1);
        boolean complete = visit.readsEverything() && readable.size() <= MOST;
        List<VaultView> own = complete
                ? List.of()
                : visit.query("/vaults", VaultView.class)
                        .with("owner", visit.party())
                        .newestFirst()
                        .first(VaultTasks.WATCHED);
        return new Options(
                Stream.concat(
                                own.stream().map(VaultView::revenuePool),
                                readable.stream().map(RevenuePoolView::id))
                        .distinct()
                        .filter(pool -> pool.value().toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT)))
                        .limit(MOST)
                        .map(pool -> Choice.of(pool, Show.shortId(pool)))
                        .toList(),
                complete);
    }
}
