package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Personal;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a payment file tells the bank: who pays, and each transfer, oldest first. */
public record PaymentOrder(
        PaymentFileView file, BankAccountEvent.BankAccountOpened payer, List<OrderedTransfer> transfers) {
    /** Its personal values are null once the payee is erased. */
    public record OrderedTransfer(
            PartyId party,
            String endToEndId,
            Amount amount,
            @Personal @Nullable String name,
            @Personal @Nullable String iban,
            @Personal @Nullable String bic,
            @Personal @Nullable String text) {}
}
