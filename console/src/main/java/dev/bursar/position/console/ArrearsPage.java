package dev.bursar.position.console;

import dev.bursar.core.api.Readers;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Chart;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.console.AssetFilter;
import dev.bursar.ledger.console.AssetSums;
import dev.bursar.ledger.console.KindTotals;
import dev.bursar.position.api.Arrears;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is past its due date, and by how long. */
record ArrearsPage(Visit visit) {
    static final String PATH = "/system/arrears";

    private static final int MOST_BUCKETS = 100;

    Screen screen() {
        visit.request().credential().scopes().requireQuery(PATH);
        visit.queries().reader().requireAmong(Readers.AUDITORS_TREASURERS_AND_VERIFIERS);
        Screen screen = new Screen("Arrears");
        if (KindTotals.areOpenTo(visit)) {
            screen.below("Treasurer's desk", "/desk");
        }
        AssetFilter assets = AssetFilter.ofAll(visit);
        AssetId asset = assets.chosen().orElse(null);
        if (asset == null) {
            return screen.state("There is no asset yet, so nothing is owed.");
        }
        assets.offered().stream()
                .filter(any -> assets.offered().size() > 1)
                .forEach(each -> screen.tab(Action.link(each.value(), PATH)
                        .with("asset", each.equals(assets.offered().get(0)) ? null : each)));
        Show show = visit.show();
        List<Arrears> all = query(asset).page(MOST_BUCKETS).items();
        List<Arrears> late = all.stream().filter(ArrearsPage::isLate).toList();
        long count = late.stream().mapToLong(Arrears::count).sum();
        List<String> products = all.stream().map(Arrears::product).distinct().toList();
        Chart chart = Chart.bars("Days late", products.stream().map(Words::of).toArray(String[]::new));
        late.stream().map(Arrears::bucket).distinct().filter(any -> count > 0).forEach(bucket -> {
            List<Arrears> rows =
                    all.stream().filter(row -> row.bucket().equals(bucket)).toList();
            chart.add(
                    lateness(rows.get(0)),
                    rows.stream()
                            .map(row -> show.money(row.outstanding(), asset))
                            .toArray(Shown[]::new));
        });
        return screen.state((count == 0
                                ? "Nothing in " + asset.value() + " is past its due date."
                                : Words.count(count, "contract is", "contracts are") + " past due in " + asset.value()
                                        + '.')
                        + " Those that have defaulted are not counted.")
                .figure("Overdue", show.money(sum(late), asset).toned(count == 0 ? Tone.NEUTRAL : Tone.BAD))
                .figure("Not yet due", show.money(sum(all).subtract(sum(late)), asset))
                .figure("Outstanding in all", show.money(sum(all), asset))
                .add(new Card(
                                "",
                                table(
                                                all.stream()
                                                        .filter(row -> row.count() > 0)
                                                        .toList(),
                                                "Late by")
                                        .ifEmpty("Nothing is outstanding in " + asset.value() + '.'))
                        .footer(query(asset).download()))
                .add(new Card("By days late", chart));
    }

    void addToDesk(Screen screen) {
        List<Arrears> late = AssetFilter.ofAll(visit).offered().stream()
                .flatMap(asset -> query(asset).page(MOST_BUCKETS).items().stream())
                .filter(row -> isLate(row) && row.count() > 0)
                .toList();
        AssetSums overdue = new AssetSums(visit.show());
        late.forEach(row -> overdue.add(row.asset(), row.outstanding()));
        // The buckets rise, so the last of each product and asset is the latest.
        Map<List<Object>, Arrears> merged = new LinkedHashMap<>();
        late.forEach(row -> merged.merge(
                List.of(row.product(), row.asset()),
                row,
                (sum, next) -> new Arrears(
                        next.product(),
                        next.bucket(),
                        next.asset(),
                        sum.count() + next.count(),
                        sum.outstanding().add(next.outstanding()))));
        screen.figure("Overdue", overdue.figure())
                .add(new Card(
                                "Arrears",
                                table(List.copyOf(merged.values()), "The oldest is late by")
                                        .ifEmpty("Nothing is past its due date."))
                        .footer(Action.link("See them by age", PATH)));
    }

    private DataTable<Arrears> table(List<Arrears> rows, String age) {
        return DataTable.of(rows)
                .column("What", this::product)
                .number("How many", row -> Shown.count(row.count()))
                .amount("Outstanding", row -> visit.show().money(row.outstanding(), row.asset()))
                .status(age, row -> Shown.badge(lateness(row), isLate(row) ? Tone.BAD : Tone.NEUTRAL));
    }

    private Lookup<Arrears> query(AssetId asset) {
        return visit.query(PATH, Arrears.class).with("asset", asset);
    }

    private static String lateness(Arrears row) {
        return isLate(row) ? row.bucket().replace("-", " to ").replace("+", " or more") + " days" : "Not yet due";
    }

    private static boolean isLate(Arrears row) {
        return !row.bucket().equals("Current");
    }

    private static BigInteger sum(List<Arrears> rows) {
        return rows.stream().map(Arrears::outstanding).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** It leads to the late contracts, for whoever may read any. */
    private Shown product(Arrears row) {
        Shown name = Shown.text(Words.of(row.product()));
        Lookup<Object> late = visit.query('/' + row.product(), Object.class).with("overdue", true);
        return isLate(row) && late.hasAny() ? name.linkedTo(late.path(), late.parameters()) : name;
    }
}
