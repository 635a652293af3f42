package dev.bursar.server.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.imports.table.Line;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RefusalWordingTest {
    private static final AssetId USD = new AssetId("USD");
    private static final Line ROW = new Line(2, List.of());

    private final RefusalWording wording = new RefusalWording(Map.of("usd", new Directory.Asset("USD", 2)));

    @Test
    void moneyIsInMajorUnitsAndItsAssetIsNamedOnce() {
        assertThat(worded("It costs %s.", USD.amount(Amount.of(1250)))).isEqualTo("It costs 12.50 USD.");
        assertThat(worded("It costs %s %s.", USD.amount(Amount.of(1250)), USD)).isEqualTo("It costs 12.50 USD.");
    }

    @Test
    void aBareAmountIsInTheRowsAsset() {
        wording.note(ROW, "USD");

        assertThat(worded("It is %s.", Amount.of(-5))).isEqualTo("It is -0.05 USD.");
    }

    @Test
    void ratesAreInPercent() {
        assertThat(worded("It has %s bps, not %s bps, of %s.", 1250L, new Bps(5), new Bps(10_000)))
                .isEqualTo("It has 12.5%, not 0.05%, of 100%.");
    }

    private String worded(String format, Object... values) {
        return wording.of(Problem.of(new Refusal(CommonError.InvalidValue, format, values)), ROW);
    }
}
