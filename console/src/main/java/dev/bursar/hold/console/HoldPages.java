package dev.bursar.hold.console;

import dev.bursar.core.console.MenuEntry.Heading;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.hold.api.HoldError;
import dev.bursar.hold.api.HoldEvent;
import dev.bursar.hold.api.HoldEvent.HoldCaptured;
import dev.bursar.hold.api.HoldEvent.HoldPlaced;
import dev.bursar.hold.api.HoldEvent.HoldReleased;
import dev.bursar.hold.api.HoldId;
import dev.bursar.hold.api.HoldView;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(75)
final class HoldPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(Heading.PRODUCTS, "Holds", "/holds", "pause-circle")
                .whenListed()
                .orToStart(visit -> visit.maySend("/holds"));
        site.words()
                .title(HoldCaptured.class, "Hold collected")
                .name(
                        HoldId.class,
                        "Hold",
                        HoldView.class,
                        (visit, hold) -> Shown.text(new HoldAtHand(visit, hold).fullName()))
                .event(
                        HoldPlaced.class,
                        (visit, event, stamp) -> "Held %s for %s until %s"
                                .formatted(
                                        visit.show().money(event.amount(), event.asset()),
                                        visit.show().name(event.to()),
                                        visit.show().time(event.expiresAt())))
                .event(
                        HoldCaptured.class,
                        (visit, event, stamp) -> "Collected " + moved(visit, event) + " from the hold")
                .event(HoldReleased.class, (visit, event, stamp) -> "Released " + moved(visit, event) + " to the payer")
                .refusal(HoldError.HoldClosed, "Nothing is left in this hold.")
                .refusal(HoldError.HoldExpired, "This hold has expired, so it can only be released.")
                .refusal(
                        HoldError.HoldNotExpired,
                        (visit, refusal) -> "Only the payee can release it before "
                                + visit.show().any("", refusal.values().get(1), Optional.empty()) + '.');
        site.page("/holds", (visit, id) -> new HoldListPage(visit).screen())
                .page(
                        "/holds/{id}",
                        (visit, id) -> new HoldPage(new HoldAtHand(
                                        visit,
                                        visit.query("/holds/" + id, HoldView.class)
                                                .one()))
                                .screen())
                .extend(
                        "/parties/{id}",
                        (screen, visit, id) -> new HoldListPage(visit).addOpenOf(new PartyId(id), screen));
        HoldForms.describe(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return new HoldTasks(visit).all();
    }

    private static Shown moved(Visit visit, HoldEvent event) {
        Posting posting = event.postings().get(0);
        return visit.show().money(posting.amount(), posting.asset());
    }
}
