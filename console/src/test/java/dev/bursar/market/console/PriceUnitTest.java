package dev.bursar.market.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.present.Currency;
import dev.bursar.ledger.api.AssetId;
import java.util.List;
import org.junit.jupiter.api.Test;

class PriceUnitTest {
    private static final Currency USD = new Currency(new AssetId("USD"), 2);
    private static final Currency EUR = new Currency(new AssetId("EUR"), 2);
    private static final Currency GOLD = new Currency(new AssetId("GOLD"), 3);

    @Test
    void pricesAreInTheCurrencyThatCostsOne() {
        assertThat(PriceUnit.of(List.of(at(GOLD, 1_000), at(EUR, 108), at(USD, 100))))
                .isEqualTo(USD);
    }

    @Test
    void anOracleMayCountFinerThanCents() {
        assertThat(PriceUnit.of(List.of(at(USD, 100_000_000), at(EUR, 108_000_000))))
                .isEqualTo(new Currency(USD.asset(), 8));
    }

    @Test
    void aNewMarketIsPricedInItsFirstCurrency() {
        assertThat(PriceUnit.of(
                        List.of(at(GOLD, 200_000), new PriceUnit.Priced(USD, null), new PriceUnit.Priced(EUR, null))))
                .isEqualTo(USD);
    }

    @Test
    void pricesThatFitNoAssetAreNotCalledMoney() {
        assertThat(PriceUnit.of(List.of(at(USD, 93), at(GOLD, 186_000)))).isEqualTo(PriceUnit.POINTS);
        assertThat(PriceUnit.of(List.of())).isEqualTo(PriceUnit.POINTS);
    }

    private static PriceUnit.Priced at(Currency currency, long price) {
        return new PriceUnit.Priced(currency, Amount.of(price));
    }
}
