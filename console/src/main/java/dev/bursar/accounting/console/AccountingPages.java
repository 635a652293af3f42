package dev.bursar.accounting.console;

import dev.bursar.accounting.api.ChartSet;
import dev.bursar.accounting.api.SetChart;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Words;
import dev.bursar.ledger.console.KindTotals;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** It comes first, so that the desk and the books head their parts of the menu. */
@Component
@Order(0)
final class AccountingPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.TREASURY, "Treasurer's desk", "/desk", "briefcase")
                .when(visit -> KindTotals.areOpenTo(visit) && visit.queries().isInScope("/debts"));
        site.menu(MenuEntry.Heading.AUDIT, "Books", "/audit", "journal-check")
                .when(visit -> KindTotals.areOpenTo(visit) && visit.queries().isInScope("/audit/trial-balance"));
        site.page("/desk", (visit, id) -> DeskPage.of(visit))
                .page(DeskPage.FUNDING, (visit, id) -> DeskPage.funding(visit))
                .page("/audit", (visit, id) -> BooksPage.trialBalance(visit))
                .page("/audit/trial-balance", (visit, id) -> BooksPage.trialBalance(visit))
                .page("/audit/balances", (visit, id) -> BooksPage.balances(visit))
                .page("/audit/movements", (visit, id) -> MovementsPage.of(visit))
                .page("/system/chart", (visit, id) -> ChartOfAccountsPage.of(visit));
        site.form(SetChart.class, "Save the chart of accounts", ChartOfAccountsPage::design);
        site.words()
                .event(
                        ChartSet.class,
                        (visit, event, stamp) -> "Saved the chart of accounts, with "
                                + Words.count(event.accounts().size(), "code"));
    }
}
