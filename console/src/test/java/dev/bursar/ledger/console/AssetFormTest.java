package dev.bursar.ledger.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AssetFormTest {
    @Test
    void aKnownCurrencyWrittenAsUsualRaisesNoDoubt() {
        assertThat(AssetForm.doubtsAbout("USD", 2)).isEmpty();
        assertThat(AssetForm.doubtsAbout("JPY", 0)).isEmpty();
    }

    @Test
    void goldHasNoUsualDecimals() {
        assertThat(AssetForm.doubtsAbout("XAU", 3)).isEmpty();
    }

    @Test
    void eachSlipIsNamed() {
        assertThat(AssetForm.doubtsAbout("usd", 0)).contains("not in capitals", "USD usually has 2 decimals, not 0.");
        assertThat(AssetForm.doubtsAbout("UDS", 2)).contains("not the code of a known currency");
    }
}
