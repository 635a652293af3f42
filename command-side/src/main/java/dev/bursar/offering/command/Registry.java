package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Label;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.offering.api.ControlEvent.IssuerTransferAccepted;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.Terms;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Keeps each issuer to one offering for a namespace and token. */
@Component
@Selective
@Order(1)
final class Registry implements Indexer {
    private final Index<Terms> byName;

    Registry(Indexes indexes) {
        byName = indexes.uncachedIndex("offering-name", Terms.class);
    }

    @Nullable
    Terms find(PartyId issuer, Label namespace, Label token) {
        return byName.find(Key.of(issuer, namespace, token));
    }

    void requireFree(PartyId issuer, Label namespace, Label token) {
        require(
                find(issuer, namespace, token) == null,
                AlreadyExists,
                "%s already has an offering of %s in the namespace %s.",
                issuer,
                token,
                namespace);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof OfferingRegistered e) {
            byName.put(Key.of(e.issuer(), e.namespace(), e.token()), Terms.of(new OfferingId(stamp.sourceId()), e));
        } else if (event instanceof IssuerTransferAccepted e) {
            Key old = Key.of(e.oldIssuer(), e.namespace(), e.token());
            Terms terms = byName.get(old);
            byName.remove(old);
            byName.put(Key.of(e.newIssuer(), e.namespace(), e.token()), terms);
        }
    }
}
