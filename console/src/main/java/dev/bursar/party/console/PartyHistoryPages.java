package dev.bursar.party.console;

import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Timeline;
import dev.bursar.party.api.PartyId;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Comes last, so that a party's history stands beneath its money and its contracts. */
@Component
@Order(100)
final class PartyHistoryPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.extend("/parties/{id}", (screen, visit, id) -> screen.add(new Timeline(visit).of(new PartyId(id))));
    }
}
