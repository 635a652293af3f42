package dev.bursar.server.console;

import dev.bursar.accounting.api.ChartOfAccounts;
import dev.bursar.core.api.Readers;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Paragraph;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.KindMovement;
import dev.bursar.ledger.console.AssetFilter;
import dev.bursar.ledger.console.DayRange;
import dev.bursar.ledger.console.KindTotals;
import dev.bursar.ledger.console.RangeFilter;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A month's journal, to download in each format. */
@Component
@Order(1)
final class JournalPages implements ProductPages {
    static final String FILE = "/audit/journal";

    private static final String PAGE = "/audit/journals";

    private record FileFormat(String key, String title, String about, boolean needsChart) {}

    private static final List<FileFormat> FORMATS = List.of(
            new FileFormat("csv", "Spreadsheet", "Every debit and credit, in all assets", false),
                    new FileFormat(
                            "hledger",
                            "hledger",
                            "Plain text, in all assets, with opening and closing balances",
                            false),
            new FileFormat("xero", "Xero", "A manual journal for each day", true),
                    new FileFormat("quickbooks", "QuickBooks Online", "A journal entry for each day", true));

    @Override
    public void describe(SitePlan site) {
        site.page(PAGE, (visit, id) -> screen(visit))
                .extend(
                        "/desk",
                        (screen, visit, id) -> screen.aside(new Card(
                                        "Journal",
                                        new Paragraph("A month's movements, for your accountant's own program."))
                                .footer(link(visit))))
                .extend("/audit", (screen, visit, id) -> screen.next(link(visit)));
    }

    static void requireOpen(Visit visit) {
        visit.request().credential().scopes().requireQuery(FILE);
        visit.queries().reader().requireAmong(Readers.AUDITORS_AND_TREASURERS);
    }

    /** Such as {@code journal-2030-01-USD-xero}. */
    static String fileName(Visit visit) {
        String from = visit.parameter("from");
        String to = visit.parameter("to");
        boolean month = from.matches("\\d{4}-(0[1-9]|1[0-2])-01")
                && to.equals(
                        YearMonth.from(LocalDate.parse(from)).atEndOfMonth().toString());
        String days = month
                ? YearMonth.from(LocalDate.parse(from)).toString()
                : (from.isEmpty() ? "" : "from-" + from) + (to.isEmpty() ? "" : "-to-" + to);
        return String.join(
                "-",
                "journal",
                days,
                visit.parameter("asset"),
                visit.parameter("format").replace("csv", ""));
    }

    private static Action link(Visit visit) {
        return Action.link("Download a journal", PAGE).onlyIf(visit.queries().isInScope(FILE));
    }

    private static Screen screen(Visit visit) {
        requireOpen(visit);
        AssetFilter assets = AssetFilter.ofAll(visit);
        RangeFilter filter = new RangeFilter(visit, RangeFilter.thisMonth(visit).minusMonths(1));
        Screen screen = new Screen("Download a journal")
                .below("Books", "/audit")
                .offer(Action.link("Chart of accounts", "/system/chart"));
        Card card = filter.card("", PAGE, List.of(assets.input()), List.of());
        filter.range().ifPresent(range -> {
            AssetId asset = assets.chosen().orElse(null);
            String whyNot = asset == null ? "There is no asset yet." : uncharted(visit, asset, range);
            screen.state(
                    "All money that moved " + range.inWords(visit.show()) + ", for your accountant's own program.");
            card.add(DataTable.of(FORMATS)
                    .column(
                            "Format",
                            format -> Shown.text(format.title())
                                    .withNote(format.about()
                                            + (format.needsChart() && asset != null ? ", in " + asset.value() : "")))
                    .actions(format -> List.of(Action.link("Download", FILE)
                            .with(range.parameters())
                            .with("format", format.key())
                            .with("asset", format.needsChart() ? asset : null)
                            .closed(format.needsChart() ? whyNot : null))));
        });
        return screen.add(card);
    }

    /** A kind whose balance changed is sure to have a row, and so needs a code. */
    private static @Nullable String uncharted(Visit visit, AssetId asset, DayRange range) {
        Optional<ChartOfAccounts> chart =
                visit.query("/system/chart", ChartOfAccounts.class).ifReadable();
        List<String> kinds = visit
                .query("/audit/movements", KindMovement.class)
                .with("asset", asset)
                .with(range.parameters())
                .first(KindTotals.MOST_KINDS)
                .stream()
                .filter(row -> !row.opening().equals(row.closing())
                        && chart.filter(known -> known.accounts().stream()
                                        .noneMatch(account -> account.kind().equals(row.kind())))
                                .isPresent())
                .map(row -> KindTotals.nameOf(row.kind()))
                .toList();
        return kinds.isEmpty() ? null : "The chart of accounts has no code yet for: " + Words.listed(kinds) + '.';
    }
}
