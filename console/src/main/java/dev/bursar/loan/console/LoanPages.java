package dev.bursar.loan.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.present.MoneyFields;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(30)
final class LoanPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.PRODUCTS, "Loans", "/loans", "people")
                .when(visit ->
                        usesPools(visit) || Loans.of(visit, visit.party()).hasAny())
                .orToStart(Pools::exist);
        site.menu(MenuEntry.Heading.PRODUCTS, "Loan pools", "/pools", "piggy-bank")
                .when(LoanPages::usesPools)
                .orToStart(visit -> visit.has(Who.ADMIN) || Pools.exist(visit));
        site.menu(MenuEntry.Heading.PEOPLE, "Reputations", "/reputations", "star")
                .when(visit -> visit.readsEverything() && Pools.exist(visit));
        site.page("/loans", (visit, id) -> Loans.listPage(visit))
                .page("/loans/{id}", (visit, id) -> new LoanPage(LoanStanding.at(visit, id)).screen())
                .page("/loans/{id}/schedule", LoanSchedule::page)
                .page("/pools", (visit, id) -> Pools.listPage(visit))
                .page("/pools/{id}", (visit, id) -> PoolPage.at(visit, id).screen())
                .page("/pools/{id}/position", (visit, id) -> PoolStake.page(visit, Pools.at(visit, id)))
                .page("/pools/{id}/quote", (visit, id) -> new LoanOffer(visit, Pools.at(visit, id)).quotePage())
                .page("/reputations", (visit, id) -> ReputationPages.listPage(visit))
                .page("/reputations/{id}", ReputationPages::page)
                .extend("/", (screen, visit, id) -> screen.add(Pools.heldBy(visit, visit.party())))
                .extend(
                        "/parties/{id}",
                        (screen, visit, id) -> ReputationPages.addToParty(screen, visit, new PartyId(id)));
        LoanWords.describe(site.words());
        PoolWords.describe(site.words());
        BorrowerForms.describe(site);
        VoucherForms.describe(site);
        PoolForms.describe(site);
        ReputationForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return new LoanTasks(visit).all();
    }

    /** A payment reference stands for the event that opened its loan. */
    @Override
    public List<Found> search(Visit visit, String text) {
        return PaymentReference.positionsIn(text).stream()
                .flatMap(position -> visit.query("/events/" + position, CloudEvent.class).ifReadable().stream())
                .map(line -> new Timeline(visit).read(line).data())
                .filter(LoanEvent.LoanRequested.class::isInstance)
                .map(LoanEvent.LoanRequested.class::cast)
                .map(request -> new Found(
                        visit.show().name(request.ref().loan()),
                        "Loan",
                        Pools.money(visit, request.ref().pool(), request.terms().amount())))
                .toList();
    }

    private static boolean usesPools(Visit visit) {
        return visit.readsEverything()
                ? Pools.exist(visit)
                : Pools.lentToBy(visit, visit.party()).hasAny();
    }

    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("pool").notMoney("shares", "totalShares", "sharesBurned");
    }
}
