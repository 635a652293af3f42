package dev.bursar.webhook.console;

import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Stamp;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.party.api.PartyId;
import dev.bursar.webhook.api.DeliveryAttempt;
import dev.bursar.webhook.api.WebhookEvent.WebhookDisabled;
import dev.bursar.webhook.api.WebhookView;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How a webhook's deliveries are going. */
record WebhookHealth(Visit visit, WebhookView view) {
    private static final int ATTEMPTS_KEPT = 20;
    private static final int EVENTS_SEARCHED = 10;

    String path() {
        return view.id().source();
    }

    String name() {
        return "Webhook to " + view.url().replaceFirst("^[^/]*//([^/?#]*).*", "$1");
    }

    boolean isFailing() {
        return view.enabled() && view.lastError() != null;
    }

    Shown status() {
        return !view.enabled()
                ? Shown.badge("Off", Tone.NEUTRAL)
                : isFailing() ? Shown.badge("Failing", Tone.BAD) : Shown.badge("On", Tone.GOOD);
    }
    /** The newest first. */
    List<DeliveryAttempt> attempts() {
        return visit.query(path() + "/attempts", DeliveryAttempt.class).first(ATTEMPTS_KEPT).stream()
                .sorted(Comparator.comparingLong(DeliveryAttempt::number).reversed())
                .toList();
    }
    /** Who last turned it off, and when. */
    Optional<Stamp> turnedOff() {
        return visit
                .query("/events", CloudEvent.class)
                .with("source", path())
                .newestFirst()
                .first(EVENTS_SEARCHED)
                .stream()
                .map(new Timeline(visit)::read)
                .filter(event -> event.data() instanceof WebhookDisabled)
                .map(LoggedEvent::stamp)
                .findFirst();
    }

    String sentence() {
        if (!view.enabled()) {
            return turnedOff()
                            .map(stamp -> stamp.caller().is(PartyId.SYSTEM)
                                    ? "Bursar turned it off, because the address answered that it is gone. "
                                    : "It was turned off by %s on %s. "
                                            .formatted(
                                                    visit.is(stamp.caller().party())
                                                            ? "you"
                                                            : new Timeline(visit).actor(stamp),
                                                    visit.show().day(stamp.time())))
                            .orElse("")
                    + "Once it is on again, it sends all that it missed.";
        }
        if (isFailing()) {
            return view.lastError() + " Bursar keeps trying, at least once an hour, and later events wait their turn.";
        }
        return attempts().isEmpty()
                ? "It is on, and has had nothing to send yet."
                : "It is working: the last event was delivered.";
    }
}
