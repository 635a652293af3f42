package dev.bursar.governance.command;

import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Parties;
import dev.bursar.privacy.command.Involvement;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(1)
record Power(Access access, Parties parties) implements Involvement {
    @Override
    public Optional<String> of(PartyId party) {
        if (access.isAdmin(party)) {
            return Optional.of("is the admin");
        }
        if (access.installation().isMultisigOwner(party)) {
            return Optional.of("is an owner of the multisig");
        }
        return parties.get(party).roleCount() > 0 ? Optional.of("holds a role") : Optional.empty();
    }
}
