package dev.bursar.position.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.ledger.console.KindTotals;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** It comes after the ledger, so that balances are the first figures. */
@Component
@Order(2)
final class PositionPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.TREASURY, "Arrears", ArrearsPage.PATH, "hourglass-bottom")
                .when(visit -> visit.has(Who.VERIFIER) && !KindTotals.areOpenTo(visit));
        site.page("/parties/{id}/positions", (visit, id) -> new PositionCards(visit, id).screen())
                .page(ArrearsPage.PATH, (visit, id) -> new ArrearsPage(visit).screen())
                .extend(
                        "/",
                        (screen, visit, id) ->
                                new PositionCards(visit, visit.party().value()).addTo(screen))
                .extend("/parties/{id}", (screen, visit, id) -> new PositionCards(visit, id).addTo(screen))
                .extend("/desk", (screen, visit, id) -> new ArrearsPage(visit).addToDesk(screen));
    }
}
