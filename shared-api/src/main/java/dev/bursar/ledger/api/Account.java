package dev.bursar.ledger.api;

import dev.bursar.core.api.Id;
import dev.bursar.party.api.PartyId;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A place in the ledger: {@code party:ada}, a contract's {@code offering:acme}, the treasury or the world. */
public record Account(String value) implements Id {
    public static final String FORM = "world|treasury|[a-z][a-z-]{0,31}:" + Id.FORM;

    /** Everything outside the ledger that no other outside account stands for. */
    public static final Account WORLD = new Account("world");

    public static final Account TREASURY = new Account("treasury");

    private static final String DEBT = "debt";
    private static final Set<String> OUTSIDE_KINDS = Set.of("world", DEBT, "bank", "suspense");

    /** Below zero by what the party owes. */
    public static Account debtOf(PartyId party) {
        return of(DEBT, party);
    }

    public static Account of(String kind, Id owner) {
        return new Account(kind + ':' + owner.value());
    }

    public String kind() {
        int colon = value.indexOf(':');
        return colon < 0 ? value : value.substring(0, colon);
    }

    /** Only such an account may go below zero. */
    public boolean isOutside() {
        return OUTSIDE_KINDS.contains(kind());
    }

    /** The party whose debt this account is, if it is one. */
    public @Nullable PartyId debtor() {
        return value.startsWith(DEBT + ':') ? new PartyId(ownerId()) : null;
    }

    public String ownerId() {
        return value.substring(value.indexOf(':') + 1);
    }

    public @Nullable PartyId party() {
        return value.startsWith("party:") ? new PartyId(ownerId()) : null;
    }
}
