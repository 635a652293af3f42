package dev.bursar.bank.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;

import dev.bursar.bank.api.BankAccountEvent.BankAccountOpened;
import dev.bursar.bank.api.BankCommand.OpenBankAccount;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** An account at the bank is mirrored once for each asset. */
@Component
final class BankAccountOpening {
    /** So that the id of each of its first billion entries is an id too. */
    private static final int LONGEST_ID = 54;

    private static final int LONGEST_NAME = 70;
    private static final int LONGEST_NUMBER = 35;

    private final Journal journal;
    private final BankAccounts accounts;

    BankAccountOpening(Journal journal, BankAccounts accounts) {
        this.journal = journal;
        this.accounts = accounts;
    }

    @CommandHandler
    void handle(OpenBankAccount command, Sources sources) {
        String written = requireNonNull(command.iban() == null ? command.number() : command.iban());
        sources.requireFree(command.id());
        require(
                !accounts.isTaken(command.asset(), written),
                AlreadyExists,
                "This account is open already for %s.",
                command.asset());
        sources.requireExists(command.asset());
        String iban = command.iban() == null ? null : Ibans.read(written);
        String bic = Ibans.readBic(command.bic());
        Limits.requireLength(command.id().value(), 1, LONGEST_ID, InvalidValue, "id");
        Limits.requireLength(
                command.holderName().isBlank() ? "" : command.holderName(),
                1,
                LONGEST_NAME,
                InvalidValue,
                "holderName");
        if (iban == null) {
            Limits.requireLength(written.isBlank() ? "" : written, 1, LONGEST_NUMBER, InvalidValue, "number");
        }

        journal.record(
                command.id(),
                new BankAccountOpened(command.asset(), command.holderName(), bic, iban, command.number()));
    }
}
