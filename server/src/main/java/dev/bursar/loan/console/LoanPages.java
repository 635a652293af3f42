package dev.bursar.loan.console;

import dev.bursar.ledger.api.ContractId;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolId;
import dev.bursar.loan.api.PoolView;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.PageHints;
import dev.bursar.server.console.PageHints.Menu;
import dev.bursar.server.console.PageHints.Tone;
import dev.bursar.server.console.ProductPages;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import dev.bursar.server.present.MoneyFields;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(3)
final class LoanPages implements ProductPages {
    @Override
    public void describe(PageHints hints) {
        hints.menu(Menu.CONTRACTS, "loans", "pools")
                .menu(Menu.PEOPLE, "reputations")
                .title("pools", "Loan pools")
                .columns(LoanView.class, "id pool borrower amount rateBps repaymentAmount dueAt status")
                .columns(PoolView.class, "id totalAssets borrowed reserves utilizationBps rateBps")
                .tone(Tone.good, "Repaid", "Fulfilled", "Released")
                .tone(Tone.bad, "Defaulted")
                .linked(LoanId.class);
    }

    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("pool").notMoney("shares", "totalShares", "sharesBurned");
    }

    @Override
    public Optional<Block> chartOf(ContractId id, Fields view, Currency currency, CallerQueries queries) {
        return id instanceof PoolId ? Optional.of(RateChart.of(view)) : Optional.empty();
    }
}
