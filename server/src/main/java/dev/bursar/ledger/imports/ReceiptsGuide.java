package dev.bursar.ledger.imports;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Input;
import dev.bursar.server.imports.ImportGuide;
import java.util.List;

final class ReceiptsGuide implements ImportGuide {
    @Override
    public String title() {
        return "Money received";
    }

    @Override
    public String contents() {
        return "A row for each payment that has come in, with the party, the amount and perhaps a reference. Each is added to that party's balance.";
    }

    @Override
    public boolean isFor(Visit visit) {
        return visit.has(Who.TREASURER);
    }

    @Override
    public List<Input> options(Visit visit) {
        return ImportGuide.mayRegister(visit)
                ? List.of(ImportGuide.asset(visit), ImportGuide.registration(visit))
                : List.of(ImportGuide.asset(visit));
    }

    @Override
    public Action onward(Visit visit) {
        return Action.link("See the parties", "/parties");
    }

    @Override
    public String reworded(Visit visit, String text) {
        return text.replaceFirst(
                "The admin, or an agent that may import.*",
                ImportGuide.mayRegister(visit)
                        ? "If the party is new, tick “Register unknown parties”."
                        : "If the party is new, the admin can import this file and register it.");
    }
}
