package dev.bursar.vault.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Label;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.vault.api.VaultEvent.MetadataWritten;
import dev.bursar.vault.api.VaultId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each vault's metadata, by offering label. */
@Component
@Selective
final class MetadataTexts implements Indexer {
    private final Index<String> texts;

    MetadataTexts(Indexes indexes) {
        texts = indexes.uncachedIndex("vault-metadata", String.class);
    }

    @Nullable
    String find(VaultId vault, Label offeringId) {
        return texts.find(Key.of(vault, offeringId));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof MetadataWritten e) {
            texts.put(Key.of(stamp.sourceId(), e.offeringId()), e.metadata());
        }
    }
}
