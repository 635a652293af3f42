package dev.bursar.hold.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.hold.api.HoldStatus;
import dev.bursar.hold.api.HoldView;
import dev.bursar.ledger.api.Shortfall;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.Optional;

/** A hold as one visitor sees it now. */
record HoldAtHand(Visit visit, HoldView view) {
    String path() {
        return view.id().source();
    }

    String name() {
        return purpose().orElse("Hold " + Show.shortId(view.id()));
    }

    /** For the pages of others, where it must say what it is. */
    String fullName() {
        return purpose().map(words -> "Hold for “" + words + '”').orElse(name());
    }

    Shown money(Amount amount) {
        return visit.show().money(amount, view.asset());
    }

    Amount left() {
        return view.amount().minus(view.captured()).minus(view.released());
    }

    boolean isOpen() {
        return view.status() == HoldStatus.Open;
    }

    boolean hasExpired() {
        return !visit.now().isBefore(view.expiresAt());
    }

    Shown expiry() {
        return visit.show().time(view.expiresAt());
    }
    /** For the middle of a sentence. */
    String nameOf(PartyId party) {
        return visit.is(party) ? "you" : visit.show().name(party).text();
    }

    Amount shortfall() {
        return !isOpen()
                ? Amount.ZERO
                : account("/shortfall", Shortfall.class)
                        .ifReadable()
                        .map(Shortfall::amount)
                        .orElse(Amount.ZERO);
    }

    Instant placedAt() {
        return account("/entries", StatementEntry.class).first(1).stream()
                .map(StatementEntry::time)
                .findFirst()
                .orElse(visit.now());
    }

    Action collect() {
        return Action.command("Collect", path() + "/capture");
    }

    Action release() {
        return Action.command(visit.is(view.payer()) ? "Take back" : "Release", path() + "/release");
    }

    Shown status() {
        if (!isOpen()) {
            return view.captured().isZero()
                    ? Shown.badge("Released", Tone.NEUTRAL)
                    : Shown.badge("Collected", Tone.GOOD);
        }
        if (shortfall().isPositive()) {
            return Shown.badge("Shortfall", Tone.BAD);
        }
        return hasExpired() ? Shown.badge("Expired", Tone.WARNING) : Shown.badge("Held", Tone.GOING);
    }

    private <T> Lookup<T> account(String part, Class<T> type) {
        return visit.query("/accounts/" + view.id().account().value() + part, type)
                .with("asset", view.asset());
    }

    private Optional<String> purpose() {
        return Optional.ofNullable(view.reference()).filter(words -> !words.isBlank());
    }
}
