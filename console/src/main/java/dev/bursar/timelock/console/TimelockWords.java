package dev.bursar.timelock.console;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockError;
import dev.bursar.timelock.api.TimelockEvent.TimelockClaimed;
import dev.bursar.timelock.api.TimelockEvent.TimelockCreated;
import dev.bursar.timelock.api.TimelockEvent.TimelockReclaimed;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockStatus;
import dev.bursar.timelock.api.TimelockView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

final class TimelockWords {
    private TimelockWords() {}

    static void describe(Lexicon words) {
        words.title(TimelockCreated.class, "Money locked").title(TimelockReclaimed.class, "Timelock taken back");
        words.name(
                        TimelockId.class,
                        "Timelock",
                        TimelockView.class,
                        (visit, lock) -> Shown.text("Timelock " + Show.shortId(lock.id())))
                .status(TimelockStatus.Reclaimed, "Taken back", Tone.NEUTRAL)
                .field(
                        TimelockView.class,
                        "timeBound",
                        "Can be claimed",
                        (visit, value, record) ->
                                value instanceof TimeBound bound ? Shown.text(when(visit, bound)) : Shown.NONE)
                .event(
                        TimelockCreated.class,
                        (visit, event, stamp) -> "Locked %s for %s, to claim %s"
                                .formatted(
                                        visit.show().money(event.amount(), event.asset()),
                                        anyOf(visit, event.claimants()),
                                        when(visit, event.timeBound())))
                .event(
                        TimelockClaimed.class,
                        (visit, event, stamp) -> visit.show().name(event.claimant()) + " claimed " + paid(visit, event))
                .event(
                        TimelockReclaimed.class,
                        (visit, event, stamp) ->
                                visit.show().name(event.depositor()) + " took back " + paid(visit, event))
                .refusal(TimelockError.TimelockClosed, "This money has been paid out already.")
                .refusal(
                        TimelockError.TimeBoundNotMet,
                        (visit, refusal) -> boundIn(refusal)
                                .map(bound -> (bound.kind() == TimeBound.Kind.After
                                                ? "It is locked until "
                                                : "The time to claim it ended on ")
                                        + visit.show().time(bound.timestamp())
                                        + '.')
                                .orElse("It cannot be claimed now."))
                .refusal(
                        TimelockError.NotReclaimable,
                        (visit, refusal) -> boundIn(refusal)
                                .filter(bound -> bound.kind() == TimeBound.Kind.Before)
                                .map(bound -> "You can take it back if nobody has claimed it by "
                                        + visit.show().time(bound.timestamp()) + '.')
                                .orElse("It has no deadline, so it cannot be taken back."));
    }
    /** "from 3 Jan 2030, 12:00", or "until" then. */
    static String when(Visit visit, TimeBound bound) {
        return (bound.kind() == TimeBound.Kind.After ? "from " : "until ")
                + visit.show().time(bound.timestamp());
    }
    /** "Ada or you". */
    static String anyOf(Visit visit, List<PartyId> parties) {
        return parties.stream().map(party -> who(visit, party)).collect(Collectors.joining(" or "));
    }

    static String who(Visit visit, @Nullable PartyId party) {
        return visit.is(party) ? "you" : visit.show().name(party).text();
    }

    static Shown paid(Visit visit, MovesMoney event) {
        Posting payment = event.postings().get(0);
        return visit.show().money(payment.amount(), payment.asset());
    }

    private static Optional<TimeBound> boundIn(Refusal refusal) {
        return refusal.values().stream()
                .filter(TimeBound.class::isInstance)
                .map(TimeBound.class::cast)
                .findFirst();
    }
}
