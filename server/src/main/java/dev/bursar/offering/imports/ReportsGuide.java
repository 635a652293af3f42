package dev.bursar.offering.imports;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.console.PeriodWords;
import dev.bursar.server.imports.ImportGuide;
import java.util.List;
import java.util.Optional;

final class ReportsGuide implements ImportGuide {
    @Override
    public String title() {
        return "Revenue reports";
    }

    @Override
    public String contents() {
        return "A row for each period of an offering, with its month or quarter and its revenue. This moves no money.";
    }

    @Override
    public boolean isFor(Visit visit) {
        return issued(visit).hasAny();
    }

    @Override
    public List<Input> options(Visit visit) {
        return List.of(
                HoldersGuide.pick(visit, issued(visit).first(Picker.MOST)),
                ImportGuide.tick(
                        visit,
                        "overrideExisting",
                        "Replace earlier reports",
                        "For periods that have a report already."));
    }

    @Override
    public Action onward(Visit visit) {
        return Action.link("See the reports", "/offerings/" + visit.parameter("offering") + "/reports");
    }

    @Override
    public Optional<Shown> cell(Visit visit, String column, String value) {
        return column.equals("period") && value.matches("\\d{1,18}")
                ? Optional.of(Shown.label(PeriodWords.of(Long.parseLong(value))))
                : Optional.empty();
    }

    @Override
    public String reworded(Visit visit, String text) {
        return text.replace(
                "the offering's minRevenueThreshold", "the smallest report that the offering's settings allow");
    }

    private static Lookup<OfferingState> issued(Visit visit) {
        return visit.query("/offerings", OfferingState.class)
                .with("issuer", visit.party())
                .newestFirst();
    }
}
