package dev.bursar.privacy.command;

import dev.bursar.party.api.PartyId;
import java.util.Optional;

/** What keeps a party from being erased. The base and each product have a bean that knows their part. */
public interface Involvement {
    /** The first such thing, as words that follow the party's id: "holds 5 USD". */
    Optional<String> of(PartyId party);
}
