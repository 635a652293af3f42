package dev.bursar.privacy.command;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Journal;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.api.Erasure;
import dev.bursar.privacy.api.PrivacyCommand.EraseParty;
import dev.bursar.privacy.api.PrivacyCommand.SealPersonalData;
import dev.bursar.privacy.api.PrivacyError;
import dev.bursar.privacy.api.PrivacyEvent.PartyErased;
import dev.bursar.privacy.api.PrivacyEvent.PersonalDataSealed;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class PrivacyHandlers {
    private final Journal journal;
    private final PersonalData personal;
    private final List<Involvement> involvements;
    private final List<Belongings> belongings;

    PrivacyHandlers(
            Journal journal, PersonalData personal, List<Involvement> involvements, List<Belongings> belongings) {
        this.journal = journal;
        this.personal = personal;
        this.involvements = involvements;
        this.belongings = belongings;
    }

    @CommandHandler
    void handle(SealPersonalData command) {
        if (!personal.isSealing()) {
            journal.record(command.id(), new PersonalDataSealed());
        }
    }

    @CommandHandler
    Erasure handle(EraseParty command) {
        PartyId party = command.id();
        for (Involvement involvement : involvements) {
            involvement.of(party).ifPresent(cause -> {
                throw new Refusal(PrivacyError.PartyActive, "%s cannot be erased while it %s.", party, cause);
            });
        }
        Erasure erasure = personal.deleteAllOf(party);
        journal.record(party, new PartyErased(party, command.reason()));
        belongings.forEach(each -> each.end(party));
        return erasure;
    }
}
