package dev.bursar.vesting.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.vesting.api.Curve;
import dev.bursar.vesting.api.VestingView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What a beneficiary can claim, and what is coming. */
final class GrantTasks {
    private GrantTasks() {}

    static List<Task> of(Visit visit) {
        Lookup<VestingView> held = visit.query("/vestings", VestingView.class)
                .with("beneficiary", visit.party())
                .with("holdsMoney", true);
        List<VestingView> grants = held.first(Task.MOST_OF_A_KIND + 1);
        List<Task> tasks = new ArrayList<>(grants.stream()
                .limit(Task.MOST_OF_A_KIND)
                .flatMap(grant -> of(visit, grant).stream())
                .toList());
        if (grants.size() > Task.MOST_OF_A_KIND) {
            tasks.add(Task.of(Instant.EPOCH, "More grants", "You have more grants than are shown here.", "/vestings")
                    .doneBy(held.link("See all")));
        }
        return tasks;
    }

    private static Optional<Task> of(Visit visit, VestingView grant) {
        Show show = visit.show();
        String path = grant.id().source();
        Shown grantor = show.name(grant.grantor());
        Instant since = Collections.min(List.of(grant.cliffTime(), visit.now()));
        if (grant.claimable().isPositive()) {
            return Optional.of(Task.of(
                            since,
                            "Claim from your grant",
                            "%s of the %s from %s has vested."
                                    .formatted(
                                            show.money(grant.vested(), grant.asset()),
                                            show.money(grant.totalAmount(), grant.asset()),
                                            grantor),
                            path)
                    .worth(show.money(grant.claimable(), grant.asset()))
                    .toned(Tone.GOOD)
                    .doneBy(Action.command("Claim", path + "/claim")));
        }
        Curve curve = GrantWords.curveOf(grant);
        Instant next = Collections.max(List.of(curve.cliffTime(), GrantCurve.reaches(curve, grant.vested())));
        return Optional.of(Task.of(
                                since,
                                "Grant from " + grantor,
                                GrantWords.outlook(visit, curve, grant.vested(), grant.asset()),
                                path)
                        .worth(show.money(grant.totalAmount().minus(grant.vested()), grant.asset()))
                        .heldUntil(show.day(next)))
                .filter(task -> next.isAfter(visit.now()));
    }
}
