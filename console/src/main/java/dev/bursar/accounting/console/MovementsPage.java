package dev.bursar.accounting.console;

import dev.bursar.core.api.Readers;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.KindMovement;
import dev.bursar.ledger.console.AssetFilter;
import dev.bursar.ledger.console.KindTotals;
import dev.bursar.ledger.console.RangeFilter;
import java.util.List;

/** What moved in a month, by kind of account. */
final class MovementsPage {
    private MovementsPage() {}

    static Screen of(Visit visit) {
        String path = "/audit/movements";
        visit.request().credential().scopes().requireQuery(path);
        visit.queries().reader().requireAmong(Readers.AUDITORS_AND_TREASURERS);
        Screen screen = BooksPage.screen().printable();
        AssetFilter assets = AssetFilter.ofAll(visit);
        AssetId asset = assets.chosen().orElse(null);
        if (asset == null) {
            return screen.add(
                    new Card("", DataTable.of(List.of()).ifEmpty("There is no asset yet, so no money has moved.")));
        }
        Show show = visit.show();
        RangeFilter filter = new RangeFilter(visit, RangeFilter.thisMonth(visit));
        Card card = filter.card("", path, List.of(assets.input()), List.of());
        filter.range().ifPresent(range -> {
            Lookup<KindMovement> movements =
                    visit.query(path, KindMovement.class).with("asset", asset).with(range.parameters());
            screen.state(
                    "%s that moved %s, by kind of account. A transfer between two parties counts as both in and out."
                            .formatted(asset.value(), range.inWords(show)));
            card.add(DataTable.of(movements.page(KindTotals.MOST_KINDS).items())
                            .column("Kind of account", row -> Shown.text(KindTotals.nameOf(row.kind())))
                            .number("Opening", row -> show.money(row.opening(), asset))
                            .number("In", row -> show.money(row.moneyIn(), asset))
                            .number("Out", row -> show.money(row.moneyOut(), asset))
                            .amount("Closing", row -> show.money(row.closing(), asset))
                            .ifEmpty("No money had moved by then."))
                    .footer(movements.download());
        });
        return screen.add(card);
    }
}
