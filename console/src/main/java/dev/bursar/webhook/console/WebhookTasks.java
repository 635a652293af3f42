package dev.bursar.webhook.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.webhook.api.DeliveryAttempt;
import dev.bursar.webhook.api.WebhookView;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Webhooks that fail, and those that someone else than their owner turned off. The admin is told of everyone's failures. */
final class WebhookTasks {
    private static final int WATCHED = 100;
    /** A webhook cannot be deleted, so one that stays off must leave the list by itself. */
    private static final Duration REMINDED_FOR = Duration.ofDays(30);

    private WebhookTasks() {}

    static List<Task> of(Visit visit) {
        List<WebhookHealth> all = visit.query("/webhooks", WebhookView.class).newestFirst().first(WATCHED).stream()
                .map(view -> new WebhookHealth(visit, view))
                .toList();
        List<WebhookHealth> failing = all.stream()
                .filter(webhook ->
                        webhook.isFailing() && (visit.is(webhook.view().owner()) || visit.has(Who.ADMIN)))
                .toList();
        return Stream.of(
                        failing.stream().limit(Task.MOST_OF_A_KIND).map(WebhookTasks::failing),
                        failing.stream()
                                .skip(Task.MOST_OF_A_KIND)
                                .limit(1)
                                .map(webhook -> Task.of(
                                                failingSince(webhook),
                                                "More webhooks are failing",
                                                "The list shows the state of each.",
                                                "/webhooks")
                                        .toned(Tone.BAD)),
                        all.stream()
                                .filter(webhook -> !webhook.view().enabled()
                                        && visit.is(webhook.view().owner()))
                                .limit(Task.MOST_OF_A_KIND)
                                .flatMap(webhook -> turnedOff(webhook).stream()))
                .flatMap(each -> each)
                .toList();
    }

    private static Task failing(WebhookHealth webhook) {
        return Task.of(failingSince(webhook), webhook.name() + " is failing", webhook.sentence(), webhook.path())
                .toned(Tone.BAD)
                .doneBy(Action.link("See attempts", webhook.path()));
    }

    private static Instant failingSince(WebhookHealth webhook) {
        return webhook.attempts().stream()
                .takeWhile(attempt -> attempt.error() != null)
                .map(DeliveryAttempt::time)
                .min(Comparator.naturalOrder())
                .orElse(webhook.visit().now());
    }

    private static Optional<Task> turnedOff(WebhookHealth webhook) {
        Visit visit = webhook.visit();
        return webhook.turnedOff()
                .filter(stamp -> !visit.is(stamp.caller().party())
                        && stamp.time().plus(REMINDED_FOR).isAfter(visit.now()))
                .map(stamp -> Task.of(stamp.time(), webhook.name() + " is off", webhook.sentence(), webhook.path())
                        .toned(Tone.WARNING)
                        .doneBy(Action.command("Turn on", webhook.path() + "/enable")));
    }
}
