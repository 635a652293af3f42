package dev.bursar.invoice.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceMetadata;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataCleared;
import dev.bursar.invoice.api.ListingEvent.InvoiceMetadataUpdated;
import dev.bursar.privacy.command.PersonalData;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each invoice's metadata, which is too large to keep in a cached aggregate. */
@Component
@Selective
final class InvoiceMetadataIndex implements Indexer {
    private record Kept(long position, InvoiceMetadata sealed) {}

    private final Index<Kept> metadata;
    private final PersonalData personal;

    InvoiceMetadataIndex(Indexes indexes, PersonalData personal) {
        this.personal = personal;
        metadata = indexes.uncachedIndex("invoice-metadata", Kept.class);
    }

    @Nullable
    InvoiceMetadata of(InvoiceId invoice) {
        Kept kept = metadata.find(Key.of(invoice));
        return kept == null ? null : personal.opened(kept.sealed(), kept.position());
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof InvoiceMetadataUpdated e) {
            metadata.put(Key.of(stamp.sourceId()), new Kept(stamp.position(), e.metadata()));
        } else if (event instanceof InvoiceMetadataCleared) {
            metadata.remove(Key.of(stamp.sourceId()));
        }
    }
}
