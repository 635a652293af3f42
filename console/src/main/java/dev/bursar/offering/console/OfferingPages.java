package dev.bursar.offering.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.present.MoneyFields;
import dev.bursar.offering.api.OfferingState;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(10)
final class OfferingPages implements ProductPages {
    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("payoutAsset").notMoney("canonicalAmount");
    }

    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.PRODUCTS, "Offerings", "/offerings", "pie-chart")
                .whenListed()
                .orToStart(visit -> visit.maySend("/offerings"));
        site.page("/offerings", (visit, id) -> new OfferingListPage(visit).screen())
                .page("/offerings/{id}", (visit, id) -> new OfferingPage(SeenOffering.at(visit, id)).screen())
                .page(
                        "/offerings/{id}/reports",
                        (visit, id) -> new OfferingRecords(SeenOffering.at(visit, id)).reports())
                .page(
                        "/offerings/{id}/periods",
                        (visit, id) -> new OfferingRecords(SeenOffering.at(visit, id)).deposits())
                .page(
                        "/offerings/{id}/payouts",
                        (visit, id) -> new OfferingRecords(SeenOffering.at(visit, id)).payouts())
                .page("/offerings/{id}/pending-periods", OfferingRecords::owed)
                .page("/offerings/{id}/claimable", OfferingRecords::owed)
                .page("/offerings/{id}/holders", (visit, id) -> new CapTablePage(SeenOffering.at(visit, id)).holders())
                .extend(
                        "/",
                        (screen, visit, id) -> screen.add(new OfferingListPage(visit)
                                .issuedBy(visit.party().value(), "Your offerings")))
                .extend(
                        "/parties/{id}",
                        (screen, visit, id) ->
                                screen.add(new OfferingListPage(visit).issuedBy(id, "Offerings issued")));
        for (CapTablePage.HolderList list : CapTablePage.HolderList.values()) {
            site.page(
                    "/offerings/{id}/" + list.path,
                    (visit, id) -> new CapTablePage(SeenOffering.at(visit, id)).of(list));
        }
        OfferingWords.describe(site.words());
        OfferingControlForms.describe(site);
        OfferingSettingForms.describe(site);
        CapTableForms.describe(site);
        RevenueForms.describe(site);
        ClaimForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return new OfferingTasks(visit).all();
    }

    @Override
    public List<Found> search(Visit visit, String text) {
        return !Id.isWellFormed(text)
                ? List.of()
                : Stream.of(text, text.toUpperCase(Locale.ROOT))
                        .distinct()
                        .flatMap(code -> visit
                                .query("/offerings", OfferingState.class)
                                .with("token", code)
                                .first(Task.MOST_OF_A_KIND)
                                .stream())
                        .filter(state -> !state.terms().id().value().equals(text))
                        .map(state -> new Found(
                                new SeenOffering(visit, state).link(),
                                "Offering",
                                visit.show().name(state.control().issuer())))
                        .toList();
    }
}
