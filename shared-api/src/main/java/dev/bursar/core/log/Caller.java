package dev.bursar.core.log;

import dev.bursar.ledger.api.Account;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/**
 * Who a command runs as.
 *
 * @param via the agent that sent it for the party
 * @param proposal the multisig proposal that is running it
 */
public record Caller(
        PartyId party, @Nullable PartyId via, @Nullable String proposal) {
    public static Caller of(PartyId party) {
        return new Caller(party, null, null);
    }

    public static Caller of(PartyId authenticated, @Nullable PartyId actAs) {
        return actAs == null ? of(authenticated) : new Caller(actAs, authenticated, null);
    }

    /** Whose key or token it came with. */
    public PartyId sender() {
        return via == null ? party : via;
    }

    public Account account() {
        return party.account();
    }

    public boolean is(@Nullable PartyId other) {
        return party.equals(other);
    }
}
