package dev.bursar.vault.console;

import dev.bursar.core.console.MenuEntry.Heading;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolId;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(40)
final class VaultPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(Heading.PRODUCTS, "Vaults", "/vaults", "safe")
                .whenListed()
                .orToStart(visit -> visit.maySend("/vaults"));
        site.menu(Heading.PRODUCTS, "Revenue pools", "/revenue-pools", "piggy-bank")
                .whenListed()
                .orToStart(visit -> visit.maySend("/revenue-pools"));
        site.page("/vaults", (visit, id) -> new VaultLists(visit).vaults())
                .page("/vaults/{id}", (visit, id) -> new VaultPage(VaultAtHand.read(visit, id)).screen())
                .page("/vaults/{id}/apis", (visit, id) -> new VaultApis(VaultAtHand.of(visit, id, "/apis")).screen())
                .page(
                        "/vaults/{id}/usage",
                        (visit, id) -> new VaultApis(VaultAtHand.of(visit, id, "/usage")).usageScreen())
                .page(
                        "/vaults/{id}/requests",
                        (visit, id) -> new VaultRequests(VaultAtHand.of(visit, id, "/requests")).chargesScreen())
                .page(
                        "/vaults/{id}/reserves",
                        (visit, id) -> new VaultRequests(VaultAtHand.of(visit, id, "/reserves")).reservesScreen())
                .page("/vaults/{id}/notes", (visit, id) -> VaultNotes.screen(VaultAtHand.read(visit, id)))
                .page("/revenue-pools", (visit, id) -> new VaultLists(visit).pools())
                .page(
                        "/revenue-pools/{id}",
                        (visit, id) -> RevenuePoolPage.read(visit, id).screen())
                .page("/revenue-pools/{id}/prices", (visit, id) -> new PriceList(visit, new RevenuePoolId(id)).screen())
                .extend("/", (screen, visit, id) -> screen.add(new VaultLists(visit).poolsOf(visit.party())))
                .extend(
                        "/parties/{id}",
                        (screen, visit, id) -> screen.add(new VaultLists(visit).poolsOf(new PartyId(id))))
                .picker(RevenuePoolId.class, new RevenuePoolPicker());
        VaultWords.describe(site.words());
        VaultMoneyForms.describe(site);
        VaultBillingForms.describe(site);
        VaultSettingForms.describe(site);
        VaultNotes.describe(site);
        RevenuePoolForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return VaultTasks.of(visit);
    }
}
