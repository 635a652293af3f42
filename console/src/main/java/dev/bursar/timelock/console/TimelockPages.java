package dev.bursar.timelock.console;

import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(70)
final class TimelockPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.PRODUCTS, "Timelocks", "/timelocks", "lock")
                .whenListed()
                .orToStart(visit -> true);
        site.page("/timelocks", (visit, id) -> TimelockScreens.list(visit))
                .page("/timelocks/{id}", TimelockScreens::one);
        TimelockWords.describe(site.words());
        TimelockForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return TimelockTasks.of(visit);
    }
}
