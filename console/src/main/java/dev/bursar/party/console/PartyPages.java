package dev.bursar.party.console;

import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyId;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(2)
final class PartyPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.picker(PartyId.class, new PartyPicker());
        site.words()
                .name(
                        PartyId.class,
                        "Party",
                        Party.class,
                        (visit, party) -> party.name() == null
                                ? Shown.text(Show.shortId(party.id()))
                                : Shown.text(party.name()).withNote(Show.shortId(party.id())));
        site.words()
                .name(
                        AssetId.class,
                        "Asset",
                        Asset.class,
                        (visit, asset) -> Shown.label(asset.id().value()));
    }
}
