package dev.bursar.server.imports.cell;

import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The codes, signs and names by which people mark a currency. */
public final class CurrencyMarks {
    private static final String MEANINGS = """
            $ dollar dollars dólar dólares: USD CAD AUD NZD HKD SGD MXN ARS CLP COP TWD
            us$ $us u$s usdollar usdollars: USD
            c$ ca$ can$ $ca: CAD
            a$ au$: AUD
            nz$: NZD
            hk$: HKD
            s$: SGD
            r$: BRL
            mx$ mex$: MXN
            nt$: TWD
            € euro euros: EUR
            £: GBP
            ¥: JPY CNY
            円 yen jp¥: JPY
            元 rmb cn¥: CNY
            ₩ 원: KRW
            ₹: INR
            rs ₨: INR PKR LKR NPR MUR
            fr: CHF XOF XAF
            sfr franken: CHF
            kr: SEK NOK DKK ISK
            dkr: DKK
            nkr: NOK
            skr: SEK
            zł: PLN
            kč: CZK
            ft: HUF
            lei: RON
            rp: IDR
            rm: MYR
            ₺ tl: TRY
            ₽ руб: RUB
            ₴ грн: UAH
            ₪: ILS
            ₦: NGN
            ₱: PHP
            ฿: THB
            ₫: VND
            """;
    private static final Map<String, List<String>> CODES = new HashMap<>();

    static {
        Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .forEach(code -> CODES.put(key(code), List.of(code)));
        MEANINGS.lines().map(line -> line.split(": ", 2)).forEach(sides -> {
            for (String mark : sides[0].split(" ", -1)) {
                CODES.put(key(mark), List.of(sides[1].split(" ", -1)));
            }
        });
    }

    private CurrencyMarks() {}

    /** The currencies that a mark may mean; none if it is unknown. */
    public static List<String> codesOf(String mark) {
        return CODES.getOrDefault(key(mark), List.of());
    }

    /** Whether it may mean the asset. A sign also suits a token named after its currency, as $ does USDC. */
    public static boolean suits(String mark, String asset) {
        String id = asset.toUpperCase(Locale.ROOT);
        return mark.equalsIgnoreCase(asset)
                || codesOf(mark).stream().anyMatch(code -> isSign(mark) ? id.startsWith(code) : id.equals(code));
    }

    /** Whether it is a sign, such as € or Fr., and not a code or a name, such as EUR or US$. */
    static boolean isSign(String mark) {
        String key = key(mark);
        boolean symbol = key.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
        return symbol ? key.length() == 1 : key.length() <= 2 && CODES.containsKey(key);
    }

    private static String key(String mark) {
        return Cell.of(mark)
                .plain()
                .toLowerCase(Locale.ROOT)
                .replace(".", "")
                .replace(" ", "")
                .replace("-", "");
    }
}
