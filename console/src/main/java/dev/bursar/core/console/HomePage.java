package dev.bursar.core.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Milestones;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tasks;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Each person's to-do list. The products say what waits, and the ledger adds the balances. */
record HomePage(Visit visit) {
    private static final int TASKS_IN_VIEW = 12;

    Screen screen() {
        Map<Boolean, List<Task>> byHeld = visit.site().gather(visit, product -> product.tasks(visit)).stream()
                .sorted(Comparator.comparing(Task::since).reversed())
                .collect(Collectors.partitioningBy(task -> task.heldUntil() != null));
        List<Task> due = byHeld.getOrDefault(false, List.of());
        List<Task> inView = due.subList(0, Math.min(due.size(), TASKS_IN_VIEW));
        Card setUp = setUp();
        Screen screen = new Screen("Home")
                .state("Welcome, %s. %s"
                        .formatted(
                                visit.part(() ->
                                                visit.show().name(visit.party()).text())
                                        .orElse(visit.party().value()),
                                due.isEmpty()
                                        ? ""
                                        : Words.count(due.size(), "thing needs", "things need") + " your attention.")
                        .strip())
                .add(setUp);
        if (!due.isEmpty() || setUp.parts().isEmpty()) {
            screen.add(new Card(
                    "To do",
                    due.isEmpty()
                            ? DataTable.of(due)
                                    .ifEmpty(
                                            visit.request()
                                                                    .credential()
                                                                    .scopes()
                                                                    .names()
                                                            == null
                                                    ? "You are up to date. What you can claim, and what needs your answer, appears here."
                                                    : "Nothing waits in what this key may read.")
                            : new Tasks(inView)));
        }
        screen.add(new Card(
                                (due.size() - inView.size()) + " more to do",
                                new Tasks(due.subList(inView.size(), due.size())))
                        .folded())
                .add(new Card("Coming up", new Tasks(byHeld.getOrDefault(true, List.of()))));
        return visit.site().extended(screen, "/", visit, "");
    }

    private Card setUp() {
        List<ProductPages.SetUpStep> steps = visit.has(Who.ADMIN)
                ? visit.site().gather(visit, product -> product.setUp(visit)).stream()
                        .sorted(Comparator.comparing(ProductPages.SetUpStep::order))
                        .toList()
                : List.of();
        long done = steps.stream().filter(ProductPages.SetUpStep::done).count();
        Milestones list = new Milestones();
        boolean reached = false;
        for (ProductPages.SetUpStep step : done == steps.size() ? List.<ProductPages.SetUpStep>of() : steps) {
            list.add(
                    step.done() ? Milestones.State.DONE : reached ? Milestones.State.AHEAD : Milestones.State.CURRENT,
                    step.title(),
                    step.why(),
                    step.done() ? null : step.action());
            reached |= !step.done();
        }
        return new Card("Set up Bursar", list).about("%d of %d steps are done.".formatted(done, steps.size()));
    }
}
