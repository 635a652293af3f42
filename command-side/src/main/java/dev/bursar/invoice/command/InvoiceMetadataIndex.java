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
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each invoice's metadata, which is too large to keep in a cached aggregate. */
@Component
@Selective
final class InvoiceMetadataIndex implements Indexer {
    private final Index<InvoiceMetadata> metadata;

    InvoiceMetadataIndex(Indexes indexes) {
        metadata = indexes.uncachedIndex("invoice-metadata", InvoiceMetadata.class);
    }

    @Nullable
    InvoiceMetadata of(InvoiceId invoice) {
        return metadata.find(Key.of(invoice));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof InvoiceMetadataUpdated e) {
            metadata.put(Key.of(stamp.sourceId()), e.metadata());
        } else if (event instanceof InvoiceMetadataCleared) {
            metadata.remove(Key.of(stamp.sourceId()));
        }
    }
}
