package dev.bursar.position.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.ledger.console.KindTotals;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** It comes before the ledger, so that what a party has stands above its movements. */
@Component
@Order(0)
final class PositionPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.TREASURY, "Arrears", ArrearsPage.PATH, "hourglass-bottom")
                .when(visit -> visit.has(Who.VERIFIER) && !KindTotals.areOpenTo(visit));
        site.page("/parties/{id}/positions", (visit, id) -> new PositionCards(visit, id).screen())
                .page(ArrearsPage.PATH, (visit, id) -> new ArrearsPage(visit).screen())
                .extend(
                        "/",
                        (screen, visit, id) -> screen.add(
                                new PositionCards(visit, visit.party().value()).excerpt()))
                .extend("/parties/{id}", (screen, visit, id) -> screen.add(new PositionCards(visit, id).excerpt()))
                .extend("/desk", (screen, visit, id) -> new ArrearsPage(visit).addToDesk(screen));
    }
}
