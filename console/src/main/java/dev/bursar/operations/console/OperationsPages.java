package dev.bursar.operations.console;

import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.ProjectionStatus.ProjectionState;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.operations.api.RebuildProjection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The read models, from which every page takes its figures. */
@Component
@Order(91)
final class OperationsPages implements ProductPages {
    private static final String PATH = "/system/projections";
    private static final int MOST = 100;

    @Override
    public void describe(SitePlan site) {
        site.words()
                .status(ProjectionState.Live, "Running", Tone.GOOD)
                .tone(Tone.GOING, ProjectionState.Rebuilding)
                .tone(Tone.BAD, ProjectionState.Failed);
        site.page(
                PATH,
                (visit, id) -> new Screen("Read models")
                        .below("Settings", "/system")
                        .state(
                                "Pages and reports take their figures from these. Each is worked out from the record, and can be rebuilt from it without loss.")
                        .add(new Card(
                                "",
                                table(
                                        visit,
                                        visit.query(PATH, ProjectionStatus.class)
                                                .page(MOST)
                                                .items()))));
        site.extend("/system", (screen, visit, id) -> screen.aside(health(models(visit))));
        site.form(RebuildProjection.class, "Rebuild a read model", form -> {
                    form.intro(
                            "This works its figures out afresh from the record. No money moves and nothing is lost.");
                    form.input("name", "Read model")
                            .choices(models(form.visit()).stream()
                                    .map(model -> new Choice(model.name(), Words.of(model.name())))
                                    .toList());
                    form.inWords(command -> "Rebuild the read model " + Words.of(command.name()))
                            .warn(
                                    "The pages and programs that use it must wait until it is rebuilt. With a long record that takes a while.")
                            .did((command, effects) -> Words.of(command.name()) + " is being rebuilt.")
                            .then((command, effects) -> form.visit().readsEverything() ? PATH : null);
                })
                .unlisted();
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return models(visit).stream()
                .filter(model -> model.status() == ProjectionState.Failed)
                .map(model -> Task.of(
                                visit.now(),
                                "The read model " + Words.of(model.name()) + " has failed",
                                "Its figures are out of date until it is rebuilt.",
                                PATH)
                        .toned(Tone.BAD)
                        .doneBy(rebuild(model).rehearsed(true)))
                .toList();
    }

    private static List<ProjectionStatus> models(Visit visit) {
        return visit.readsEverything()
                ? visit.query(PATH, ProjectionStatus.class).first(MOST)
                : List.of();
    }

    private static Card health(List<ProjectionStatus> models) {
        Facts facts = new Facts();
        models.stream()
                .collect(Collectors.groupingBy(ProjectionStatus::status, TreeMap::new, Collectors.counting()))
                .forEach((state, count) -> facts.add(
                        state == ProjectionState.Live ? "Running" : state.name(), count + " of " + models.size()));
        return new Card("Read models", facts).footer(Action.link("See the read models", PATH));
    }

    private static DataTable<ProjectionStatus> table(Visit visit, List<ProjectionStatus> models) {
        return DataTable.of(models)
                .column(
                        "Read model",
                        model -> Shown.text(Words.of(model.name())).withNote(model.error()))
                .column(
                        "Progress",
                        model -> Shown.label(
                                model.isCaughtUp()
                                        ? "Up to date"
                                        : model.lag() == 0
                                                ? "Not ready yet"
                                                : Words.count(model.lag(), "event") + " behind"))
                .status("Status", model -> visit.show().status(model.status()))
                .actions(model -> List.of(rebuild(model)
                        .onlyIf(visit.isSigner()
                                || (visit.has(Who.ADMIN)
                                        && visit.multisig().owners().isEmpty()))));
    }

    private static Action rebuild(ProjectionStatus model) {
        return Action.command("Rebuild", "/system/rebuild-projection").with("name", model.name());
    }
}
