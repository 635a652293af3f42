package dev.bursar.market.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.present.Currency;
import dev.bursar.ledger.api.AssetId;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a market's prices are in. They are whole numbers in a unit that its oracles agree on and that nothing
 * records, so it is told from them: where a dollar costs 100, prices are in cents.
 */
final class PriceUnit {
    static final Currency POINTS = new Currency(new AssetId("points"), 0);
    private static final Set<String> CURRENCY_CODES = java.util.Currency.getAvailableCurrencies().stream()
            .map(java.util.Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    /** A listed asset, and its last price if it has had one. */
    record Priced(Currency currency, @Nullable Amount price) {}

    private PriceUnit() {}
    /** The currency whose price is a power of ten, or else the first if that has had no price yet, or else bare points. */
    static Currency of(List<Priced> listed) {
        List<Priced> currencies = listed.stream()
                .filter(each -> CURRENCY_CODES.contains(each.currency().asset().value()))
                .toList();
        List<Priced> candidates = currencies.isEmpty() ? listed : currencies;
        List<Currency> round = candidates.stream()
                .filter(each -> String.valueOf(each.price()).matches("10*"))
                .map(each -> new Currency(
                        each.currency().asset(), String.valueOf(each.price()).length() - 1))
                .toList();
        return candidates.stream()
                .map(Priced::currency)
                .filter(round::contains)
                .findFirst()
                .or(() -> round.stream().findFirst())
                .or(() -> candidates.stream()
                        .findFirst()
                        .filter(first -> first.price() == null)
                        .map(Priced::currency))
                .orElse(POINTS);
    }
}
