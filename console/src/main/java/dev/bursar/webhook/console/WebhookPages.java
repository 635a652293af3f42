package dev.bursar.webhook.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.MenuEntry.Heading;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.webhook.api.WebhookEvent.WebhookCreated;
import dev.bursar.webhook.api.WebhookEvent.WebhookDisabled;
import dev.bursar.webhook.api.WebhookEvent.WebhookEnabled;
import dev.bursar.webhook.api.WebhookEvent.WebhookSecretRotated;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookView;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(80)
final class WebhookPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(Heading.INSTALLATION, "Webhooks", "/webhooks", "broadcast")
                .when(visit -> visit.has(Who.ADMIN)
                        || visit.query("/webhooks", Object.class).hasAny())
                .orToStart(visit -> visit.maySend("/webhooks"));
        site.words()
                .name(
                        WebhookId.class,
                        "Webhook",
                        WebhookView.class,
                        (visit, webhook) -> Shown.text(new WebhookHealth(visit, webhook).name()))
                .event(WebhookCreated.class, (visit, event, stamp) -> "Added a webhook to " + event.url())
                .event(WebhookSecretRotated.class, (visit, event, stamp) -> "Replaced the webhook's secret")
                .event(WebhookDisabled.class, (visit, event, stamp) -> "Turned the webhook off")
                .event(WebhookEnabled.class, (visit, event, stamp) -> "Turned the webhook on");
        site.page("/webhooks", (visit, id) -> list(visit))
                .page(
                        "/webhooks/{id}",
                        (visit, id) -> WebhookPage.read(visit, id).screen())
                .page("/webhooks/{id}/attempts", (visit, id) -> {
                    visit.query("/webhooks/" + id + "/attempts", Object.class).page(1);
                    return WebhookPage.read(visit, id).attemptsScreen();
                });
        WebhookForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return WebhookTasks.of(visit);
    }

    private static Screen list(Visit visit) {
        return new Screen("Webhooks")
                .state(
                        "A webhook tells your own software about each event as it happens, by posting it to an address of yours.")
                .next(Action.command("Add a webhook", "/webhooks").rehearsed(false))
                .add(new PagedList<>(visit.query("/webhooks", WebhookView.class).newestFirst())
                        .card(
                                "",
                                webhooks -> DataTable.of(webhooks)
                                        .column(
                                                "Address",
                                                webhook -> Shown.link(
                                                                webhook.url(),
                                                                webhook.id().source())
                                                        .withNote(webhook.enabled() ? webhook.lastError() : null))
                                        .column(
                                                "Owner",
                                                webhook -> visit.readsEverything()
                                                        ? visit.show().name(webhook.owner())
                                                        : Shown.NONE)
                                        .column(
                                                "Sends",
                                                webhook -> Shown.text(new EventChoices(visit).summary(webhook)))
                                        .status("Status", webhook -> new WebhookHealth(visit, webhook).status())
                                        .ifEmpty("There are no webhooks yet.")));
    }
}
