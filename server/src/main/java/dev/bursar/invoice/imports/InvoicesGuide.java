package dev.bursar.invoice.imports;

import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Input;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;
import dev.bursar.server.imports.ImportGuide;
import java.util.List;

final class InvoicesGuide implements ImportGuide {
    @Override
    public String title() {
        return "Invoices";
    }

    @Override
    public String contents() {
        return "A row for each invoice that you are owed, with its number, amount and due date. Electronic invoices work too: Peppol, XRechnung, or a zip of them.";
    }

    @Override
    public boolean isFor(Visit visit) {
        return visit.query("/businesses/" + visit.party().value(), KycView.class)
                .ifReadable()
                .filter(business -> business.status() == KycStatus.Verified)
                .isPresent();
    }

    @Override
    public List<Input> options(Visit visit) {
        return List.of(
                ImportGuide.asset(visit),
                Input.of(
                        "termDays",
                        "Days to pay",
                        Input.Control.DECIMAL,
                        visit.parameter("termDays"),
                        false,
                        "For electronic invoices with no due date, counted from their issue."));
    }

    @Override
    public Action onward(Visit visit) {
        return Action.link("See the invoices", "/invoices");
    }

    @Override
    public String reworded(Visit visit, String text) {
        return text.replaceAll(", BT-\\d+(,|(?=\\.))", "");
    }
}
