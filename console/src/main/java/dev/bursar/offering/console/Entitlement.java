package dev.bursar.offering.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.offering.api.Claimable;
import dev.bursar.offering.api.OfferingError;
import dev.bursar.offering.api.PendingPeriod;
import dev.bursar.offering.api.Window;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What an offering owes one holder: the part that can be claimed now, and the part that is held, with why and until when. */
record Entitlement(SeenOffering offering, Claimable claimable) {
    private static final int MOST_PERIODS = 200;

    static Entitlement of(SeenOffering offering, PartyId holder) {
        return new Entitlement(
                offering,
                offering.query("/claimable", Claimable.class)
                        .with("holder", holder)
                        .one());
    }

    Amount ready() {
        return claimable.blockedBy() == null ? claimable.amount() : Amount.ZERO;
    }

    Amount held() {
        return claimable.owed().minus(ready());
    }

    Lookup<PendingPeriod> periods() {
        return offering.query("/pending-periods", PendingPeriod.class).with("holder", claimable.holder());
    }
    /** When the latest of it became claimable. */
    Instant since() {
        Instant now = offering.visit().now();
        return times().filter(time -> !time.isAfter(now))
                .max(Comparator.naturalOrder())
                .orElse(now);
    }
    /** When the first of what is held comes free, if time alone frees it. */
    Optional<Instant> until() {
        Instant now = offering.visit().now();
        Window window = offering.state().settings().claimWindow();
        if (isBlockedBy(OfferingError.ClaimWindowClosed)) {
            return window == null || window.start().isBefore(now)
                    ? Optional.empty()
                    : Optional.of(
                            times().findFirst().filter(window.start()::isBefore).orElse(window.start()));
        }
        return isOnlyDelayed() ? times().filter(now::isBefore).findFirst() : Optional.empty();
    }

    String whyHeld() {
        Show show = offering.visit().show();
        if (isOnlyDelayed()) {
            return "Each deposit waits "
                    + show.duration(offering.state().settings().claimDelaySeconds()) + " before it can be claimed.";
        }
        if (isBlockedBy(OfferingError.ClaimWindowClosed)) {
            return until().isPresent()
                    ? "Claims are not open yet."
                    : "The time for claims has ended. The issuer can open it again.";
        }
        if (isBlockedBy(OfferingError.HolderBlacklisted) || isBlockedBy(OfferingError.HolderNotWhitelisted)) {
            return "The issuer does not allow this holder to claim. The money stays reserved.";
        }
        return isBlockedBy(OfferingError.OfferingPaused)
                ? "The offering is paused."
                : "Bursar's operator has halted claims for now.";
    }
    /** Empty if nothing is held. */
    String heldInWords() {
        return !held().isPositive()
                ? ""
                : "%s is %s. %s"
                        .formatted(
                                offering.money(held()),
                                until().map(time -> "delayed"
                                                + (times().anyMatch(time::isBefore) ? ", the first of it" : "")
                                                + " until "
                                                + offering.visit().show().time(time))
                                        .orElse("held"),
                                whyHeld());
    }

    Shown statusOf(PendingPeriod period) {
        return period.claimableAt().isAfter(offering.visit().now())
                ? Shown.badge("Delayed", Tone.GOING)
                : claimable.blockedBy() == null ? Shown.badge("Ready", Tone.GOOD) : Shown.badge("Held", Tone.WARNING);
    }

    DataTable<PendingPeriod> table(List<PendingPeriod> periods) {
        return DataTable.of(periods)
                .column("Period", period -> Shown.label(PeriodWords.of(period.periodId())))
                .column("Claimable from", period -> offering.visit().show().time(period.claimableAt()))
                .amount("Amount", period -> offering.money(period.payout()))
                .status("Status", this::statusOf);
    }

    private boolean isOnlyDelayed() {
        return claimable.blockedBy() == null || isBlockedBy(OfferingError.ClaimDelayNotElapsed);
    }

    private boolean isBlockedBy(OfferingError code) {
        return code.name().equals(claimable.blockedBy());
    }

    private Stream<Instant> times() {
        return periods().first(MOST_PERIODS).stream().map(PendingPeriod::claimableAt);
    }
}
