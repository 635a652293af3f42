package dev.bursar.ledger.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.MoneyMoves;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.CorrectionEvent.DebtSettled;
import dev.bursar.ledger.api.CorrectionEvent.DebtWrittenOff;
import dev.bursar.ledger.api.CorrectionEvent.FundsReversed;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import dev.bursar.ledger.api.LedgerEvent.FundsReceived;
import dev.bursar.ledger.api.LedgerEvent.FundsTransferred;
import dev.bursar.ledger.api.LedgerEvent.FundsWithdrawn;
import dev.bursar.ledger.api.LedgerEvent.TreasuryFunded;
import dev.bursar.ledger.api.LedgerEvent.TreasuryPaid;
import dev.bursar.ledger.api.Reversal;
import dev.bursar.ledger.api.ReversalId;
import dev.bursar.party.api.PartyId;

/** The ledger's accounts, events and refusals in words. */
public final class LedgerWords {
    private LedgerWords() {}

    static void describe(Lexicon words) {
        words.account("world", (visit, account) -> Shown.text("the outside world"))
                .account("treasury", (visit, account) -> Shown.text("the treasury"))
                .name(
                        ReversalId.class,
                        "Reversal",
                        Reversal.class,
                        (visit, reversal) ->
                                Shown.text("Reversal of " + visit.show().money(reversal.amount(), reversal.asset())))
                .event(
                        AssetRegistered.class,
                        (visit, event, stamp) -> "Added the asset %s, with %s"
                                .formatted(event.id().value(), Words.count(event.decimals(), "decimal")))
                .event(
                        FundsReceived.class,
                        (visit, event, stamp) -> "%s was paid in for %s"
                                .formatted(visit.show().money(event.amount(), event.asset()), partyOf(visit, stamp)))
                .event(
                        FundsWithdrawn.class,
                        (visit, event, stamp) -> "%s withdrew %s"
                                .formatted(partyOf(visit, stamp), visit.show().money(event.amount(), event.asset())))
                .event(
                        FundsTransferred.class,
                        (visit, event, stamp) -> "%s sent %s to %s"
                                .formatted(
                                        partyOf(visit, stamp),
                                        visit.show().money(event.amount(), event.asset()),
                                        visit.show().name(event.to())))
                .event(
                        TreasuryPaid.class,
                        (visit, event, stamp) -> "The treasury paid %s to %s"
                                .formatted(
                                        visit.show().money(event.amount(), event.asset()),
                                        visit.show().name(event.to())))
                .event(
                        TreasuryFunded.class,
                        (visit, event, stamp) ->
                                visit.show().money(event.amount(), event.asset()) + " was paid into the treasury")
                .event(
                        FundsReversed.class,
                        (visit, event, stamp) ->
                                "A reversal moved " + new MoneyMoves(visit, event.postings()).inWords())
                .event(
                        DebtSettled.class,
                        (visit, event, stamp) -> "%s of the debt of %s was settled"
                                .formatted(visit.show().money(event.amount(), event.asset()), partyOf(visit, stamp)))
                .event(
                        DebtWrittenOff.class,
                        (visit, event, stamp) -> "%s of the debt of %s was written off"
                                .formatted(visit.show().money(event.amount(), event.asset()), partyOf(visit, stamp)))
                .refusal(CommonError.AlreadyReversed, "This has been reversed in full already.");
    }

    private static Shown partyOf(Visit visit, Stamp stamp) {
        return visit.show().name(new PartyId(stamp.sourceId()));
    }
}
