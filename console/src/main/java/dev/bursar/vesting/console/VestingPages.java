package dev.bursar.vesting.console;

import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(60)
final class VestingPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.PRODUCTS, "Vesting", "/vestings", "hourglass-split")
                .whenListed()
                .orToStart(visit -> true);
        site.page("/vestings", (visit, id) -> GrantScreens.list(visit)).page("/vestings/{id}", GrantScreens::one);
        GrantWords.describe(site.words());
        GrantForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return GrantTasks.of(visit);
    }
}
