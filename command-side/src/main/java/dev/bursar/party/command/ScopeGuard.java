package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.ScopeMissing;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyCommand.LinkIdentity;
import dev.bursar.party.api.PartyCommand.SetAgent;
import dev.bursar.webhook.api.WebhookCommand.CreateWebhook;
import dev.bursar.webhook.api.WebhookCommand.EnableWebhook;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Holds a command to the scopes of the key that sent it, and sees that the key leads to no more than itself. */
@Component
public final class ScopeGuard {
    /** What the running command came with. The installation's own work comes with nothing. */
    private static final class Sending {
        @Nullable
        Credential credential;
    }

    private final Keys keys;
    private final KnownScopes known;

    ScopeGuard(Keys keys, KnownScopes known) {
        this.keys = keys;
        this.known = known;
    }

    /** It reads no state, so it can come before every other check. */
    public void requireMaySend(Credential credential, Post post, Command command) {
        credential.scopes().requireCommand(post.path());
        requireLeadsNoFurther(credential.scopes(), command);
    }

    /** Runs a command, and any that it runs in turn, as sent with this credential. */
    public <T> T sentWith(Credential credential, Supplier<T> command) {
        Sending sending = sending();
        sending.credential = credential;
        try {
            return command.get();
        } finally {
            sending.credential = null;
        }
    }

    /** A proposal's command needs no scope of its own, but whoever executes it gets its result, which may be a key. */
    public void requireMayExecute(Command proposed) {
        Credential sender = sending().credential;
        if (sender != null) {
            requireLeadsNoFurther(sender.scopes(), proposed);
        }
    }

    /** The key to issue: the one asked for, with the scopes and the expiry that it inherits. */
    IssueKey bounded(IssueKey asked) {
        known.requireKnown(requireNonNullElse(asked.scopes(), List.of()));
        Credential sender = sending().credential;
        if (sender == null || sender.scopes().areAll()) {
            return asked;
        }
        Instant latest = keys.of(sender).expiresAt();
        Instant expiresAt = asked.expiresAt() == null ? latest : asked.expiresAt();
        require(
                latest == null || (expiresAt != null && !expiresAt.isAfter(latest)),
                InvalidValue,
                "%s may be no later than %s, when this key expires, but is %s.",
                field("expiresAt"),
                latest,
                expiresAt);
        return new IssueKey(
                asked.id(),
                asked.label(),
                expiresAt,
                asked.revokeOthers(),
                asked.scopes() == null ? sender.scopes().names() : asked.scopes());
    }

    private void requireLeadsNoFurther(Scopes held, Command command) {
        if (held.areAll()) {
            return;
        }
        require(
                !(command instanceof SetAgent || command instanceof LinkIdentity),
                ScopeMissing,
                "This gives another the party's rights, so it needs a key without scopes.");
        if (command instanceof CreateWebhook || command instanceof EnableWebhook) {
            held.requireRead("A webhook");
        } else if (command instanceof IssueKey issue) {
            require(!issue.revokeOthers(), ScopeMissing, "%s needs a key without scopes.", field("revokeOthers"));
            List<String> asked = requireNonNullElse(issue.scopes(), List.of());
            known.requireKnown(asked);
            asked.forEach(scope -> require(
                    held.cover(scope),
                    ScopeMissing,
                    "This key lacks the scope %s, so it cannot give it.",
                    scope,
                    field("scopes")));
        }
    }

    private Sending sending() {
        return Workspace.current().partOf(this, Sending::new);
    }
}
