package dev.bursar.ledger.command;

import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.CorrectionCommand.SettleDebt;
import dev.bursar.ledger.api.CorrectionCommand.WriteOffPartyDebt;
import dev.bursar.ledger.api.CorrectionEvent.DebtSettled;
import dev.bursar.ledger.api.CorrectionEvent.DebtWrittenOff;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** A party owes what was taken back from it after it had spent it. */
@Component
public final class Debts {
    private final Journal journal;
    private final Ledger ledger;
    private final Sources sources;
    private final List<Recallable> recallables;

    Debts(Journal journal, Ledger ledger, Sources sources, List<Recallable> recallables) {
        this.journal = journal;
        this.ledger = ledger;
        this.sources = sources;
        this.recallables = recallables;
    }

    @CommandHandler
    void handle(SettleDebt command) {
        requireOwes(command.id(), command.asset());
        require(
                ledger.balance(command.id().account(), command.asset()).isPositive(),
                InsufficientFunds,
                "%s holds no %s to settle its debt with.",
                command.id(),
                command.asset());
        settleAsFarAsPossible(command.id(), command.asset());
    }

    @CommandHandler
    void handle(WriteOffPartyDebt command) {
        PartyId party = command.id();
        AssetId asset = command.asset();
        requireOwes(party, asset);
        Limits.requireReason(command.reason());

        settleAsFarAsPossible(party, asset);
        Amount left = ledger.debt(party, asset);
        if (left.isPositive()) {
            journal.record(
                    party,
                    new DebtWrittenOff(
                            asset,
                            left,
                            command.reason(),
                            Posting.of(Account.TREASURY, Account.debtOf(party), asset, left)));
        }
    }

    /** Posts what the party holds, up to the amount, and the rest from its debt. The event must be one that {@link Repays}. */
    public List<Posting> takeBack(PartyId party, Account to, AssetId asset, Amount amount) {
        if (!ledger.balance(party.account(), asset).isAtLeast(amount)) {
            recallables.forEach(each -> each.recall(party, asset));
        }
        Amount held = ledger.balance(party.account(), asset).min(amount);
        return Stream.of(
                        Posting.of(party.account(), to, asset, held),
                        Posting.of(Account.debtOf(party), to, asset, amount.minus(held)))
                .flatMap(List::stream)
                .toList();
    }

    /** Does nothing for a party that owes or holds none of the asset. */
    public void settleAsFarAsPossible(PartyId party, AssetId asset) {
        Amount amount = ledger.debt(party, asset).min(ledger.balance(party.account(), asset));
        if (amount.isPositive()) {
            journal.record(
                    party,
                    new DebtSettled(asset, amount, Posting.of(party.account(), Account.debtOf(party), asset, amount)));
        }
    }

    private void requireOwes(PartyId party, AssetId asset) {
        sources.requireExists(asset);
        require(ledger.debt(party, asset).isPositive(), CommonError.NoDebt, "%s owes no %s.", party, asset);
    }
}
