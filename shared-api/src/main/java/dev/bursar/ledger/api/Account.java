package dev.bursar.ledger.api;

import dev.bursar.core.api.Id;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** A place in the ledger: {@code party:ada}, a contract's {@code offering:acme}, the treasury or the world. */
public record Account(String value) implements Id {
    public static final String FORM = "world|treasury|[a-z][a-z-]{0,31}:" + Id.FORM;

    /** Everything outside the ledger, and the only account that may go below zero. */
    public static final Account WORLD = new Account("world");

    public static final Account TREASURY = new Account("treasury");

    public static Account of(String kind, Id owner) {
        return new Account(kind + ':' + owner.value());
    }

    public String kind() {
        int colon = value.indexOf(':');
        return colon < 0 ? value : value.substring(0, colon);
    }

    public String ownerId() {
        return value.substring(value.indexOf(':') + 1);
    }

    public @Nullable PartyId party() {
        return value.startsWith("party:") ? new PartyId(ownerId()) : null;
    }
}
