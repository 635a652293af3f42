package dev.bursar.invoice.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.Notification;
import dev.bursar.invoice.api.NotificationCommand.MarkNotificationRead;
import dev.bursar.invoice.api.NotificationCommand.SetNotificationPreferences;
import dev.bursar.invoice.api.NotificationEvent.NotificationMarked;
import dev.bursar.invoice.api.NotificationEvent.NotificationPreferencesSet;
import dev.bursar.invoice.api.NotificationSummary;
import dev.bursar.invoice.api.NotificationType;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What has happened on the visitor's invoices, the newest first. */
record NotificationsPage(Visit visit) {
    private static final int ROWS_AT_HOME = 3;
    /** A change of status is told by its event. */
    private static final Map<String, String> CHANGES = Map.of(
            "invoice_cancelled",
            "Invoice cancelled",
            "invoice_settled",
            "Invoice closed",
            "escrow_refunded",
            "Advance refunded",
            "invoice_dispute_opened",
            "Dispute opened",
            "invoice_dispute_reviewed",
            "Dispute under review",
            "invoice_dispute_resolved",
            "Dispute resolved");

    static void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.OWN, "Notifications", "/notifications", "bell")
                .whenListed();
        site.page("/notifications", (visit, id) -> new NotificationsPage(visit).screen());
        site.form(
                MarkNotificationRead.class,
                "Mark as read",
                form -> form.intro("It stays in your list.").did((command, effects) -> "Marked as read."));
        site.form(SetNotificationPreferences.class, "Choose notifications", form -> {
            form.intro("Tick what you no longer want to be told about invoices. Your to-do list stays as it is.")
                    .did((command, effects) -> command.muted().isEmpty()
                            ? "You get every notification."
                            : "You muted " + Words.count(command.muted().size(), "kind") + " of notification.");
            form.input("muted", "Do not tell me about")
                    .choices(kinds())
                    .value(form.visit()
                            .query("/parties/" + form.id() + "/notification-summary", NotificationSummary.class)
                            .one()
                            .muted());
        });
        site.words()
                .event(NotificationMarked.class, (visit, event, stamp) -> "Marked a notification as read")
                .event(NotificationPreferencesSet.class, (visit, event, stamp) -> "Chose which notifications to get");
    }

    Card latest() {
        return all().with("unread", true).excerpt("Unread notifications", ROWS_AT_HOME, this::table);
    }

    private Lookup<Notification> all() {
        return visit.query("/notifications", Notification.class).newestFirst();
    }

    private Screen screen() {
        String own = visit.party().source();
        return new Screen("Notifications")
                .add(new PagedList<>(all(), form -> form.input("type", "Kind").choices(kinds()))
                        .card(
                                "",
                                items -> table(items)
                                        .status(
                                                "Status",
                                                item -> item.read() ? Shown.NONE : Shown.badge("New", Tone.GOING))
                                        .ifEmpty("News of your invoices and bids appears here.")))
                .state(visit.query(own + "/notification-summary", NotificationSummary.class)
                        .ifReadable()
                        .map(summary -> summary.unread() == 0
                                ? "You have read them all."
                                : "You have " + Words.count(summary.unread(), "unread notification") + '.')
                        .orElse(""))
                .offer(Action.command("Choose notifications", own + "/set-notification-preferences")
                        .rehearsed(false));
    }

    private DataTable<Notification> table(List<Notification> items) {
        return DataTable.of(items)
                .column(
                        "What happened",
                        item -> Shown.text(
                                item.type() == NotificationType.InvoiceStatusChanged
                                        ? CHANGES.getOrDefault(item.event(), "Invoice changed")
                                        : CHANGES.getOrDefault(item.event(), nameOf(item.type()))))
                .column("Invoice", item -> visit.show().name(item.invoice()))
                .column("When", item -> visit.show().time(item.time()))
                .actions(
                        item -> List.of(Action.command("Mark as read", item.id().source() + "/mark-read")
                                .atOnce()
                                .onlyIf(!item.read())));
    }

    private static List<Choice> kinds() {
        return Stream.of(NotificationType.values())
                .map(type -> new Choice(type.name(), nameOf(type)))
                .toList();
    }

    private static String nameOf(NotificationType type) {
        return switch (type) {
            case InvoiceCreated -> "Invoice offered";
            case InvoiceStatusChanged -> "Disputes, refunds and closings";
            default -> Words.of(type.name());
        };
    }
}
