package dev.bursar.invoice.command;

import static dev.bursar.invoice.api.InvoiceError.NotificationNotFound;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.BidEvent;
import dev.bursar.invoice.api.InsuranceEvent;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.ListingEvent;
import dev.bursar.invoice.api.Notice;
import dev.bursar.invoice.api.NotificationCommand.MarkNotificationRead;
import dev.bursar.invoice.api.NotificationCommand.SetNotificationPreferences;
import dev.bursar.invoice.api.NotificationEvent.NotificationMarked;
import dev.bursar.invoice.api.NotificationEvent.NotificationPreferencesSet;
import dev.bursar.invoice.api.NotificationId;
import dev.bursar.invoice.api.NotificationType;
import dev.bursar.invoice.api.RepaymentEvent;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** As much of each party's inbox as its commands need: which items it holds, which are read, and what is muted. */
@Component
@Ignores({
    BidEvent.BidWithdrawn.class,
    BidEvent.BidExpired.class,
    InsuranceEvent.InsuranceRequestCancelled.class,
    InsuranceEvent.InsuranceAdded.class,
    InsuranceEvent.InsurancePremiumCollected.class,
    InsuranceEvent.InsuranceReleased.class,
    InsuranceEvent.InsuranceClaimed.class,
    ListingEvent.InvoiceMetadataUpdated.class,
    ListingEvent.InvoiceMetadataCleared.class,
    ListingEvent.InvoiceCategoryUpdated.class,
    ListingEvent.InvoiceTagAdded.class,
    ListingEvent.InvoiceTagRemoved.class,
    RepaymentEvent.EscrowCreated.class,
    RepaymentEvent.EscrowReleased.class,
    RepaymentEvent.InvoiceCollected.class,
    RepaymentEvent.InvoiceForgiven.class,
    RepaymentEvent.InvoiceExpired.class,
    RepaymentEvent.InvoiceRated.class
})
final class Inboxes implements Indexer {
    private record Preferences(List<NotificationType> muted) {}

    private final Index<Boolean> read;
    private final Index<Preferences> preferences;

    Inboxes(Indexes indexes) {
        read = indexes.uncachedIndex("notification", Boolean.class);
        preferences = indexes.index("notification-preferences", Preferences.class);
    }

    @CommandHandler
    void handle(MarkNotificationRead command, Caller caller, Journal journal) {
        boolean isRead = Refusal.unlessNull(
                read.find(Key.of(caller.party(), command.id())),
                NotificationNotFound,
                "%s has no notification %s.",
                caller.party(),
                command.id());
        if (!isRead) {
            journal.record(command.id(), new NotificationMarked(command.id()));
        }
    }

    @CommandHandler
    void handle(SetNotificationPreferences command, Journal journal) {
        if (!Set.copyOf(command.muted()).equals(Set.copyOf(mutedBy(command.id())))) {
            journal.record(
                    command.id(),
                    new NotificationPreferencesSet(
                            command.muted().stream().distinct().toList()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof InvoiceEvent e) {
            deliver(Notice.of(e), NotificationId.at(stamp.position()));
        } else if (event instanceof NotificationMarked e) {
            read.put(Key.of(stamp.caller().party(), e.notificationId()), true);
        } else if (event instanceof NotificationPreferencesSet e) {
            preferences.put(Key.of(stamp.sourceId()), new Preferences(e.muted()));
        }
    }

    private void deliver(@Nullable Notice notice, NotificationId id) {
        if (notice != null) {
            notice.recipients().stream()
                    .filter(party -> !mutedBy(party).contains(notice.type()))
                    .forEach(party -> read.put(Key.of(party, id), false));
        }
    }

    private List<NotificationType> mutedBy(PartyId party) {
        return preferences.get(Key.of(party), new Preferences(List.of())).muted();
    }
}
