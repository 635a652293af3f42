package dev.bursar.webhook.console;

import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.webhook.api.DeliveryAttempt;
import dev.bursar.webhook.api.WebhookView;
import java.util.List;

record WebhookPage(Visit visit, WebhookHealth health) {
    static WebhookPage read(Visit visit, String id) {
        return new WebhookPage(
                visit,
                new WebhookHealth(
                        visit, visit.query("/webhooks/" + id, WebhookView.class).one()));
    }

    Screen screen() {
        WebhookView view = health.view();
        String path = health.path();
        List<DeliveryAttempt> attempts = health.attempts();
        Screen screen = new Screen(health.name())
                .below("Webhooks", "/webhooks")
                .status(health.status())
                .state(health.sentence())
                .next(Action.command("Turn on", path + "/enable").onlyIf(!view.enabled()))
                .offer(Action.command("Turn off", path + "/disable").onlyIf(view.enabled()))
                .offer(Action.command("Replace the secret", path + "/rotate-secret"))
                .add(attemptsCard("Latest attempts")
                        .about(health.isFailing() ? "To try again at once, turn the webhook off and on." : ""))
                .add(new Timeline(visit).of(view.id()).folded())
                .aside(details());
        if (!attempts.isEmpty()) {
            long failed =
                    attempts.stream().filter(attempt -> attempt.error() != null).count();
            screen.figure("Last attempt", visit.show().time(attempts.get(0).time()))
                    .figure("Recently delivered", Shown.count(attempts.size() - failed))
                    .figure("Recently failed", Shown.count(failed));
        }
        return screen;
    }

    Screen attemptsScreen() {
        return new Screen("Latest attempts")
                .below(health.name(), health.path())
                .state(health.sentence())
                .add(attemptsCard(""));
    }

    private Card attemptsCard(String heading) {
        return new Card(
                heading,
                DataTable.of(health.attempts())
                        .column("Event", this::eventOf)
                        .column("When", attempt -> visit.show().time(attempt.time()))
                        .column(
                                "Answer",
                                attempt -> Shown.text(
                                        attempt.status() == null ? attempt.error() : "HTTP " + attempt.status()))
                        .status(
                                "Result",
                                attempt -> attempt.error() == null
                                        ? Shown.badge("Delivered", Tone.GOOD)
                                        : Shown.badge("Failed", Tone.BAD))
                        .ifEmpty("Nothing has been sent yet."));
    }

    private Shown eventOf(DeliveryAttempt attempt) {
        String path = "/events/" + attempt.position();
        return visit.query(path, CloudEvent.class)
                .ifReadable()
                .map(line -> Shown.link(
                        new Timeline(visit)
                                .titleOf(new Timeline(visit).read(line).data()),
                        path))
                .orElse(Shown.text("Event " + attempt.position()));
    }

    private Card details() {
        WebhookView view = health.view();
        EventChoices choices = new EventChoices(visit);
        List<String> types = view.types();
        return new Card(
                "Details",
                new Facts()
                        .add("Address", Shown.code(view.url()))
                        .add("Owner", visit.show().name(view.owner()))
                        .add(
                                "Sends",
                                types == null || types.isEmpty()
                                        ? "All events"
                                        : Words.listed(types.stream()
                                                .map(choices::titleOf)
                                                .toList()))
                        .add("Only about", choices.about(view.source()))
                        .add("Events of", view.customers() ? "The owner's customers" : null));
    }
}
