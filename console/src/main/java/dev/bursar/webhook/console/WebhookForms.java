package dev.bursar.webhook.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.RefusalWords;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.webhook.api.WebhookCommand;
import dev.bursar.webhook.api.WebhookCommand.CreateWebhook;
import dev.bursar.webhook.api.WebhookCommand.DisableWebhook;
import dev.bursar.webhook.api.WebhookCommand.EnableWebhook;
import dev.bursar.webhook.api.WebhookCommand.RotateWebhookSecret;
import java.util.Optional;

final class WebhookForms {
    private WebhookForms() {}

    static void describe(SitePlan site) {
        site.form(CreateWebhook.class, "Add a webhook", WebhookForms::add);
        site.form(
                RotateWebhookSecret.class,
                "Replace the secret",
                form -> form.intro("Get a new secret, with which your software checks that a delivery is from Bursar.")
                        .warn(
                                "Deliveries are signed with the old secret too for only 24 hours more. Your software must have the new one by then.")
                        .inWords(command -> "Replace the secret of " + nameOf(form, command))
                        .did((command, effects) ->
                                "The webhook has a new secret. The old one works for 24 hours more."));
        site.form(
                DisableWebhook.class,
                "Turn off",
                form -> form.intro(
                                "Nothing is sent while the webhook is off. Once it is on again, it sends all that it missed.")
                        .inWords(command -> "Turn off " + nameOf(form, command))
                        .did((command, effects) -> "The webhook is off."));
        site.form(
                EnableWebhook.class,
                "Turn on",
                form -> form.intro("The webhook goes on from where it stopped, so it first sends all that it missed.")
                        .inWords(command -> "Turn on " + nameOf(form, command))
                        .did((command, effects) -> "The webhook is on, and sends what it missed."));
    }

    private static void add(FormDesign<CreateWebhook> form) {
        EventChoices choices = new EventChoices(form.visit());
        form.intro(
                        "Bursar posts each event that you may see to your address, in order, and tries again until it is accepted.")
                .order("url", "source", "customers", "id", "after", "types");
        form.input("url", "Address")
                .hint("Such as https://example.com/bursar. It stays on record for good, so put no token in it.");
        form.input("source", "Events about")
                .choices(choices.sources())
                .blank("Everything")
                .hint("Single kinds of event can be picked under More options.");
        form.input("types", "Only these kinds of event")
                .choices(choices.types())
                .hint("Tick none to get every kind.")
                .folded(true);
        form.input("after", "Start after event number")
                .hint("Leave it empty to start now, or write 0 to be sent all past events too.")
                .folded(true);
        form.input("id", "Short name");
        InputDesign customers = form.input("customers", "Send your customers' events in place of your own")
                .blank("No");
        if (!form.visit().has(Who.AGENT)) {
            customers.omit();
        }
        form.refusal(
                        CommonError.InvalidValue,
                        refusal -> refusal.format().contains("allow-hosts")
                                ? "Use a public address that starts with https://."
                                : new RefusalWords(form.visit(), CreateWebhook.class, Optional.empty())
                                        .of(refusal, "url".equals(refusal.field()) ? "Address" : null))
                .will((command, effects) -> "%s will be posted to %s. You will see its signing secret once."
                        .formatted(choices.summary(command.types(), command.source()), command.url()))
                .did((command, effects) ->
                        "The webhook is on. With this secret, your software checks that a delivery is from Bursar.");
    }

    private static String nameOf(FormDesign<?> form, WebhookCommand command) {
        return Words.lowered(form.show().name(command.id()).text());
    }
}
