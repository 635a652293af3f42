package dev.bursar.ledger.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.CaselessIds;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerCommand.FundTreasury;
import dev.bursar.ledger.api.LedgerCommand.PayFromTreasury;
import dev.bursar.ledger.api.LedgerCommand.RegisterAsset;
import dev.bursar.ledger.api.LedgerCommand.Transfer;
import dev.bursar.ledger.api.LedgerCommand.WithdrawFunds;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import dev.bursar.ledger.api.LedgerEvent.FundsReceived;
import dev.bursar.ledger.api.LedgerEvent.FundsTransferred;
import dev.bursar.ledger.api.LedgerEvent.FundsWithdrawn;
import dev.bursar.ledger.api.LedgerEvent.TreasuryFunded;
import dev.bursar.ledger.api.LedgerEvent.TreasuryPaid;
import dev.bursar.ledger.api.Posting;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class LedgerHandlers {
    private final Journal journal;
    private final Sources sources;

    LedgerHandlers(Journal journal, Sources sources) {
        this.journal = journal;
        this.sources = sources;
    }

    @CommandHandler
    void handle(RegisterAsset command, CaselessIds ids) {
        Limits.requireWithin(command.decimals(), 0, 18, InvalidValue, "decimals");
        ids.requireFree(command.id());
        journal.record(command.id(), new AssetRegistered(command.id(), (int) command.decimals()));
    }

    @CommandHandler
    void handle(Fund command, Debts debts) {
        List<Posting> postings = move(Account.WORLD, command.id().account(), command.asset(), command.amount());
        journal.record(
                command.id(), new FundsReceived(command.asset(), command.amount(), command.reference(), postings));
        debts.settleAsFarAsPossible(command.id(), command.asset());
    }

    @CommandHandler
    void handle(FundTreasury command) {
        List<Posting> postings = move(Account.WORLD, Account.TREASURY, command.asset(), command.amount());
        journal.record(
                command.id(), new TreasuryFunded(command.asset(), command.amount(), command.reference(), postings));
    }

    @CommandHandler
    void handle(WithdrawFunds command) {
        List<Posting> postings = move(command.id().account(), Account.WORLD, command.asset(), command.amount());
        journal.record(
                command.id(), new FundsWithdrawn(command.asset(), command.amount(), command.reference(), postings));
    }

    @CommandHandler
    void handle(Transfer command) {
        sources.requireExists(command.to());
        require(
                !command.to().equals(command.id()),
                InvalidValue,
                "%s must be another party than %s.",
                field("to"),
                command.id());
        List<Posting> postings =
                move(command.id().account(), command.to().account(), command.asset(), command.amount());
        journal.record(
                command.id(),
                new FundsTransferred(command.to(), command.asset(), command.amount(), command.reference(), postings));
    }

    @CommandHandler
    void handle(PayFromTreasury command) {
        sources.requireExists(command.to());
        List<Posting> postings = move(Account.TREASURY, command.to().account(), command.asset(), command.amount());
        journal.record(
                command.id(),
                new TreasuryPaid(command.to(), command.asset(), command.amount(), command.reference(), postings));
    }

    private List<Posting> move(Account from, Account to, AssetId asset, Amount amount) {
        sources.requireExists(asset);
        amount.requirePositive("amount");
        return Posting.of(from, to, asset, amount);
    }
}
