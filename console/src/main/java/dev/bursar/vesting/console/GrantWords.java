package dev.bursar.vesting.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.Curve;
import dev.bursar.vesting.api.VestingError;
import dev.bursar.vesting.api.VestingEvent.VestingAmended;
import dev.bursar.vesting.api.VestingEvent.VestingCancelled;
import dev.bursar.vesting.api.VestingEvent.VestingClaimed;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingStatus;
import dev.bursar.vesting.api.VestingView;
import java.time.Instant;

final class GrantWords {
    private GrantWords() {}

    static void describe(Lexicon words) {
        words.title(VestingCreated.class, "Grant made")
                .title(VestingClaimed.class, "Grant claimed")
                .title(VestingAmended.class, "Grant amended")
                .title(VestingCancelled.class, "Grant cancelled");
        words.name(VestingId.class, "Grant", VestingView.class, GrantWords::name)
                .event(
                        VestingCreated.class,
                        (visit, event, stamp) -> "Granted %s to %s, vesting until %s"
                                .formatted(
                                        visit.show().money(event.totalAmount(), event.asset()),
                                        visit.show().name(event.beneficiary()),
                                        visit.show().day(event.endTime())))
                .event(
                        VestingClaimed.class,
                        (visit, event, stamp) -> visit.show().name(event.beneficiary()) + " claimed "
                                + visit.show().money(event.amount(), event.asset()))
                .event(
                        VestingAmended.class,
                        (visit, event, stamp) -> "Changed the grant to %s, vesting until %s"
                                .formatted(
                                        visit.show().money(event.totalAmount(), event.asset()),
                                        visit.show().day(event.endTime())))
                .event(
                        VestingCancelled.class,
                        (visit, event, stamp) -> "Cancelled the grant: %s had vested, and %s went back"
                                .formatted(
                                        visit.show().money(event.vested(), event.asset()),
                                        visit.show().money(event.refund(), event.asset())))
                .refusal(VestingError.NothingToClaim, "There is nothing to claim now.")
                .refusal(VestingError.CancelNotAllowed, "This grant is cancelled already.")
                .refusal(VestingError.AmendmentNotAllowed, "A cancelled grant cannot be changed.")
                .refusal(VestingError.InvalidCliff, "The cliff must be from 0 to the length of the vesting period.")
                .refusal(
                        VestingError.InvalidDuration,
                        "The vesting period must be longer than 0, and end by the year 9999.");
    }

    static Shown name(Visit visit, VestingView grant) {
        return Shown.text(
                        visit.is(grant.beneficiary())
                                ? "Grant from " + visit.show().name(grant.grantor())
                                : "Grant to " + visit.show().name(grant.beneficiary()))
                .withNote(Show.shortId(grant.id()));
    }

    static Shown badge(VestingView grant, Instant now) {
        if (grant.status() == VestingStatus.Cancelled) {
            return Shown.badge("Cancelled", Tone.NEUTRAL);
        }
        if (isFullyVested(grant)) {
            return grant.claimable().isZero()
                    ? Shown.badge("Paid out", Tone.NEUTRAL)
                    : Shown.badge("Fully vested", Tone.GOOD);
        }
        return Shown.badge(
                now.isBefore(grant.startTime())
                        ? "Not started"
                        : now.isBefore(grant.cliffTime()) ? "Before cliff" : "Vesting",
                Tone.GOING);
    }

    static String state(Visit visit, VestingView grant) {
        Show show = visit.show();
        String claim = grant.claimable().isZero()
                ? ""
                : " %s can claim %s now."
                        .formatted(
                                Words.capitalized(who(visit, grant.beneficiary())),
                                show.money(grant.claimable(), grant.asset()));
        if (grant.status() == VestingStatus.Cancelled) {
            return "Cancelled on %s, when %s had vested. Nothing more will vest.%s"
                    .formatted(show.day(grant.cancelledAt()), show.money(grant.vested(), grant.asset()), claim);
        }
        return (isFullyVested(grant)
                        ? "All of it has vested" + (claim.isEmpty() ? " and been claimed." : ".")
                        : outlook(visit, curveOf(grant), grant.vested(), grant.asset()))
                + claim;
    }
    /** How the rest will vest, given what has vested so far. */
    static String outlook(Visit visit, Curve curve, Amount vested, AssetId asset) {
        Show show = visit.show();
        Instant now = visit.now();
        if (vested.max(curve.at(now)).isAtLeast(curve.totalAmount())) {
            return "All of it counts as vested at once.";
        }
        Shown end = show.day(curve.endTime());
        Amount atCliff = curve.at(curve.cliffTime());
        if (now.isBefore(curve.cliffTime()) && !atCliff.isAtMost(vested)) {
            return "%s vests on %s%s."
                    .formatted(
                            show.money(atCliff.minus(vested), asset),
                            show.day(curve.cliffTime()),
                            atCliff.equals(curve.totalAmount()) ? "" : ", and the rest evenly until " + end);
        }
        Instant resumes = GrantCurve.reaches(curve, vested);
        return resumes.isAfter(now)
                ? "Nothing%s vests until %s. Then it vests evenly until %s."
                        .formatted(vested.isZero() ? "" : " more", show.day(resumes), end)
                : "It vests evenly until " + end + '.';
    }

    static Curve curveOf(VestingView grant) {
        return new Curve(grant.totalAmount(), grant.startTime(), grant.cliffSeconds(), grant.durationSeconds());
    }

    static boolean isFullyVested(VestingView grant) {
        return grant.vested().isAtLeast(grant.totalAmount());
    }

    static String who(Visit visit, PartyId party) {
        return visit.is(party) ? "you" : visit.show().name(party).text();
    }
}
