package dev.bursar.webhook.command;

import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.log.EventLog;
import dev.bursar.operations.command.CursorMarks;
import dev.bursar.webhook.api.Deliveries;
import dev.bursar.webhook.api.Delivery;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookState;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The webhooks as committed, for the threads that deliver to them or show them. */
@Component
public final class StoredWebhooks implements Deliveries {
    public record Stored(WebhookState state, SigningSecrets secrets, Delivery delivery) {}

    private final Webhooks webhooks;
    private final Journal journal;
    private final CommandSide commands;
    private final CursorMarks marks;
    private final EventLog log;

    StoredWebhooks(Webhooks webhooks, Journal journal, CommandSide commands, CursorMarks marks, EventLog log) {
        this.marks = marks;
        this.log = log;
        this.webhooks = webhooks;
        this.journal = journal;
        this.commands = commands;
    }

    public List<WebhookId> enabled() {
        return Workspace.onCommitted(() -> webhooks.enabled().toList());
    }

    public Stored get(WebhookId id) {
        return Workspace.onCommitted(() -> {
            WebhookState state = webhooks.get(id);
            return new Stored(
                    state,
                    webhooks.secrets(id),
                    marks.holds(id.source()) ? webhooks.delivery(state) : Delivery.from(state.after()));
        });
    }

    @Override
    public Delivery of(WebhookState webhook) {
        return Workspace.onCommitted(() -> webhooks.delivery(webhook));
    }

    /** Reports from before a rewind of the log are dropped: their positions now stand for other events. */
    public void note(Map<WebhookId, Delivery> reports, int rewinds) {
        commands.asWriter(() -> {
            if (rewinds == log.rewinds()) {
                reports.forEach(this::keep);
            }
            return true;
        });
    }

    public void disable(WebhookId id, Delivery last, int rewinds) {
        commands.asWriter(() -> {
            if (rewinds == log.rewinds()) {
                keep(id, last);
                webhooks.disable(id, journal);
            }
            return true;
        });
    }

    /** A node that has lost the lease may yet report, so a report from further back is ignored. */
    private void keep(WebhookId id, Delivery report) {
        if (report.position() >= webhooks.delivery(webhooks.get(id)).position() || !marks.holds(id.source())) {
            webhooks.keep(id, report);
            marks.keep(id.source(), report.position());
        }
    }
}
