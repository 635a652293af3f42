package dev.bursar.bank.console;

import dev.bursar.bank.api.BankAccountEvent;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankPayoutEvent;
import dev.bursar.bank.api.EntryPart;
import dev.bursar.bank.api.PayoutAccountEvent;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.log.Stamp;
import java.util.List;

/** The bank's events as sentences. */
final class BankEventWords {
    private BankEventWords() {}

    static void describe(Lexicon words) {
        words.event(
                        BankAccountEvent.BankAccountOpened.class,
                        (visit, event, stamp) -> "Connected the %s account of %s"
                                .formatted(event.asset().value(), event.holderName()))
                .event(
                        BankAccountEvent.BankBalanceOpened.class,
                        (visit, event, stamp) ->
                                "Took over an opening balance of " + money(visit, event.amount(), stamp))
                .event(
                        BankAccountEvent.BankStatementBooked.class,
                        (visit, event, stamp) -> "Booked the statement of %s, with %s and a closing balance of %s"
                                .formatted(
                                        visit.show().date(event.date()),
                                        Words.count(event.entryCount(), "entry", "entries"),
                                        money(visit, event.closing(), stamp)))
                .event(
                        BankEntryEvent.BankEntryBooked.class,
                        (visit, event, stamp) -> "The statement showed %s %s on %s"
                                .formatted(
                                        visit.show().money(event.amount().abs(), event.asset()),
                                        event.amount().isNegative() ? "going out" : "coming in",
                                        visit.show().date(event.date())))
                .event(BankEntryEvent.BankEntryMatched.class, (visit, event, stamp) -> matched(visit, event))
                .event(
                        BankEntryEvent.BankEntryUnmatched.class,
                        (visit, event, stamp) -> "Undid the match of a bank transfer: " + event.reason())
                .event(
                        BankEntryEvent.BankEntryErased.class,
                        (visit, event, stamp) -> "Erased the personal details of a bank entry")
                .event(
                        PayoutAccountEvent.PayoutAccountSet.class,
                        (visit, event, stamp) ->
                                "Set a payout account for " + visit.show().name(event.party()))
                .event(
                        PayoutAccountEvent.PayoutAccountConfirmed.class,
                        (visit, event, stamp) -> "Confirmed the payout account of "
                                + visit.show().name(event.party()))
                .event(
                        BankPayoutEvent.PayoutRequested.class,
                        (visit, event, stamp) ->
                                "Asked for a payout of " + visit.show().money(event.amount(), event.asset()))
                .event(
                        BankPayoutEvent.PayoutCancelled.class,
                        (visit, event, stamp) -> "Cancelled the " + payout(visit, stamp))
                .event(
                        BankPayoutEvent.PayoutSent.class,
                        (visit, event, stamp) -> "Put the " + payout(visit, stamp) + " into a payment file")
                .event(
                        BankPayoutEvent.PayoutSettled.class,
                        (visit, event, stamp) -> "The bank paid the " + payout(visit, stamp))
                .event(
                        BankPayoutEvent.PayoutFailed.class,
                        (visit, event, stamp) ->
                                "The " + payout(visit, stamp) + " failed. " + BankWords.reason(event.reason()))
                .event(
                        BankPayoutEvent.PayoutReturned.class,
                        (visit, event, stamp) -> money(visit, event.amount(), stamp) + " of a payout came back. "
                                + BankWords.reason(event.reason()))
                .event(
                        BankPayoutEvent.PaymentFileCreated.class,
                        (visit, event, stamp) -> "Made a payment file of %s, for %s"
                                .formatted(
                                        Words.count(event.count(), "payout"),
                                        visit.show().money(event.total(), event.asset())));
    }

    static String targets(Visit visit, List<EntryPart> parts) {
        return parts.size() > 3
                ? Words.count(parts.size(), "part")
                : Words.listed(parts.stream()
                        .map(part -> BankWords.inSentence(visit, part.to()))
                        .toList());
    }

    private static String matched(Visit visit, BankEntryEvent.BankEntryMatched event) {
        boolean cameBack = !event.parts().isEmpty()
                && event.parts().stream().allMatch(BankEntryForms::isPayout)
                && event.postings().stream().anyMatch(posting -> posting.to().party() != null);
        if (cameBack) {
            return "The bank sent back " + targets(visit, event.parts());
        }
        return (event.rule() == null ? "Assigned a bank transfer" : "Matched a bank transfer")
                + (event.parts().isEmpty() ? "" : " to " + targets(visit, event.parts()));
    }

    private static String payout(Visit visit, Stamp stamp) {
        return Words.lowered(visit.show().name(new PayoutId(stamp.sourceId())).text());
    }

    private static String money(Visit visit, Amount amount, Stamp stamp) {
        return visit.queries()
                .currencyAt(stamp.source())
                .map(currency -> visit.show().money(amount, currency).text())
                .orElse("an amount");
    }
}
