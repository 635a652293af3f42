package dev.bursar.webhook.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.Unauthorized;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.core.log.Caller;
import dev.bursar.party.api.PartyCommand.SetAgent;
import dev.bursar.party.api.PartyId;
import dev.bursar.webhook.api.WebhookCommand.CreateWebhook;
import dev.bursar.webhook.api.WebhookCommand.DisableWebhook;
import dev.bursar.webhook.api.WebhookCommand.EnableWebhook;
import dev.bursar.webhook.api.WebhookCommand.RotateWebhookSecret;
import dev.bursar.webhook.api.WebhookEvent.WebhookDisabled;
import dev.bursar.webhook.api.WebhookEvent.WebhookEnabled;
import dev.bursar.webhook.api.WebhookId;
import java.util.List;
import org.junit.jupiter.api.Test;

class WebhookTest {
    private static final WebhookId HOOK = new WebhookId("hook");
    private static final String URL = "https://hooks.invalid/";

    private final RuleFixture fixture = new RuleFixture();
    private final PartyId ada = fixture.party("ada", 0);

    @Test
    void badTermsAreRefused() {
        fixture.refuses(ada, new CreateWebhook(HOOK, "http://hooks.invalid/", null, null, null), InvalidValue);
        fixture.refuses(ada, new CreateWebhook(HOOK, URL, List.of("nothing"), null, null), MalformedRequest);
        fixture.refuses(ada, new CreateWebhook(HOOK, URL, null, "parties", null), MalformedRequest);
        fixture.refuses(ada, new CreateWebhook(HOOK, URL, null, null, -1L), InvalidValue);
        fixture.given(ada, create(HOOK)).refuses(ada, create(HOOK), AlreadyExists);
    }

    @Test
    void onlyItsOwnerAndTheAdminSwitchItAndARepeatChangesNothing() {
        fixture.given(ada, create(HOOK));
        fixture.refuses(fixture.party("bob", 0), new DisableWebhook(HOOK), Unauthorized);
        fixture.when(RuleFixture.THE_ADMIN, new DisableWebhook(HOOK)).expectEvents(new WebhookDisabled(ada));
        fixture.when(ada, new DisableWebhook(HOOK)).expectNoEvents();
        fixture.when(ada, new EnableWebhook(HOOK)).expectEvents(new WebhookEnabled(ada));
        fixture.when(ada, new EnableWebhook(HOOK)).expectNoEvents();
    }

    @Test
    void noAgentManagesOne() {
        PartyId agent = fixture.holderOf(Who.AGENT, "platform");
        fixture.given(ada, new SetAgent(ada, agent), create(HOOK));
        for (Command command : List.of(
                create(new WebhookId("other")),
                new RotateWebhookSecret(HOOK),
                new DisableWebhook(HOOK),
                new EnableWebhook(HOOK))) {
            fixture.refuses(Caller.of(agent, ada), command, Unauthorized);
        }
    }

    @Test
    void aPartyHasAHundredEnabled() {
        fixture.given(ada, create(HOOK), new DisableWebhook(HOOK));
        for (int i = 0; i < 100; i++) {
            fixture.given(ada, create(new WebhookId("hook-" + i)));
        }
        fixture.refuses(ada, create(new WebhookId("more")), InvalidValue);
        fixture.refuses(ada, new EnableWebhook(HOOK), InvalidValue);
    }

    private static CreateWebhook create(WebhookId id) {
        return new CreateWebhook(id, URL, null, null, null);
    }
}
