package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Opens;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface BankAccountEvent extends Event {
    @EventType("bank_account_opened")
    record BankAccountOpened(
            AssetId asset,
            String holderName,
            @Nullable String bic,
            @Nullable String iban,
            @Nullable String number) implements BankAccountEvent, Opens {}

    /** What the bank held before the first statement was recorded by hand. */
    @EventType("bank_balance_opened")
    record BankBalanceOpened(Amount amount, List<Posting> postings) implements BankAccountEvent, MovesMoney {}

    /** It follows the statement's entries. A table has no fingerprint, since each of its entries has one. */
    @EventType("bank_statement_booked")
    record BankStatementBooked(
            LocalDate date,
            Amount opening,
            Amount closing,
            long entryCount,
            @Nullable String fingerprint) implements BankAccountEvent {}
}
