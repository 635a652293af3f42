package dev.bursar.bank.imports;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Input;
import dev.bursar.server.imports.ImportGuide;
import java.util.List;

final class StatementGuide implements ImportGuide {
    @Override
    public String title() {
        return "Bank statement";
    }

    @Override
    public String contents() {
        return "A statement from your bank: camt.053, MT940, a zip of those, or a spreadsheet with a date and an amount on each row. Statements that are booked already are passed over.";
    }

    @Override
    public boolean isFor(Visit visit) {
        return visit.has(Who.TREASURER);
    }

    @Override
    public List<Input> options(Visit visit) {
        return List.of(
                account(visit),
                Input.of(
                        "autoMatch",
                        "Match entries by their references",
                        Input.Control.CHECKBOX,
                        Boolean.toString(!visit.parameter("autoMatch").equals("false")),
                        false,
                        "The others wait for you to match them."));
    }

    @Override
    public Action onward(Visit visit) {
        return Action.link("See the entries", "/bank-entries").with("bankAccount", visit.parameter("bankAccount"));
    }

    static Input account(Visit visit) {
        return ImportGuide.pick(
                visit,
                "bankAccount",
                "Bank account",
                visit.site().pickerOf(BankAccountId.class).orElseThrow().find(visit, ""),
                true,
                "");
    }
}
