package dev.bursar.bank.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankAccountView;
import dev.bursar.ledger.api.AssetId;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class EpcPayloadTest {
    private static final String IBAN = "DE89370400440532013000";
    private static final String REFERENCE = "RF18539007547034";

    @Test
    void givesTheElementsInOrderWithNothingAfterTheReference() {
        assertThat(EpcPayload.of(account("EUR", "Zoë GmbH", IBAN, "COBADEFFXXX"), REFERENCE, new BigDecimal("1234.5")))
                .contains("BCD\n002\n1\nSCT\nCOBADEFFXXX\nZoë GmbH\n" + IBAN + "\nEUR1234.50\n\n" + REFERENCE);
    }

    @Test
    void keepsTheLinesOfAMissingBicAndAmount() {
        assertThat(EpcPayload.of(account("EUR", "Acme", IBAN, null), REFERENCE, null))
                .contains("BCD\n002\n1\nSCT\n\nAcme\n" + IBAN + "\n\n\n" + REFERENCE);
    }

    @Test
    void aNameCannotAddALine() {
        assertThat(EpcPayload.of(account("EUR", "Acme\r\nDE00", IBAN, null), REFERENCE, null)
                        .orElseThrow())
                .contains("\nAcme DE00\n" + IBAN)
                .hasLineCount(10);
    }

    @Test
    void isOnlyForEurosToAnIban() {
        assertThat(EpcPayload.of(account("USD", "Acme", IBAN, null), REFERENCE, null))
                .isEmpty();
        assertThat(EpcPayload.of(account("EUR", "Acme", null, null), REFERENCE, null))
                .isEmpty();
    }

    @Test
    void neverRoundsOrCutsAnAmount() {
        BankAccountView account = account("EUR", "Acme", IBAN, null);
        assertThat(EpcPayload.of(account, REFERENCE, new BigDecimal("999999999.99")))
                .isPresent();
        assertThat(EpcPayload.of(account, REFERENCE, new BigDecimal("1000000000")))
                .isEmpty();
        assertThat(EpcPayload.of(account, REFERENCE, new BigDecimal("1.005"))).isEmpty();
        assertThat(EpcPayload.of(account, REFERENCE, BigDecimal.ZERO)).isEmpty();
    }

    @Test
    void staysWithinTheBytesThatTheCodeMayHold() {
        assertThat(EpcPayload.of(account("EUR", "𠮷".repeat(70), IBAN, null), REFERENCE, null))
                .isEmpty();
    }

    private static BankAccountView account(String asset, String holder, @Nullable String iban, @Nullable String bic) {
        return new BankAccountView(
                new BankAccountId("main"),
                new AssetId(asset),
                holder,
                iban,
                iban == null ? "12345" : null,
                bic,
                null,
                null,
                null,
                null);
    }
}
