package dev.bursar.hold.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.hold.api.HoldView;

record HoldPage(HoldAtHand hold) {
    private static final String BLOCKED = "The shortfall must be put back first.";

    Screen screen() {
        HoldView view = hold.view();
        Visit visit = hold.visit();
        Show show = visit.show();
        Screen screen = new Screen(hold.name())
                .below("Holds", "/holds")
                .status(hold.status())
                .state(state())
                .figure("Still held", hold.money(hold.left()))
                .figure("Collected", hold.money(view.captured()))
                .figure("Returned to the payer", hold.money(view.released()))
                .next(hold.collect()
                        .onlyIf(hold.isOpen())
                        .closedIf(hold.shortfall().isPositive(), BLOCKED))
                .next(hold.release()
                        .onlyIf(hold.isOpen())
                        .closedIf(hold.shortfall().isPositive(), BLOCKED))
                .add(new Timeline(visit).of(view.id()))
                .aside(new Card(
                                "Details",
                                new Facts()
                                        .add("From", show.name(view.payer()))
                                        .add("For", show.name(view.to()))
                                        .add("Amount", hold.money(view.amount()))
                                        .add(
                                                hold.hasExpired() ? "Expired" : "Expires",
                                                hold.isOpen()
                                                        ? hold.expiry().withNote(show.fromNow(view.expiresAt()))
                                                        : null)
                                        .add("Hold ID", Shown.code(view.id().value())))
                        .footer(Timeline.statementOf(view.id().account(), visit)));
        Amount shortfall = hold.shortfall();
        return shortfall.isPositive()
                ? screen.alert(
                        Tone.BAD,
                        "An emergency withdrawal took %s from this hold. It pays nobody until that is put back."
                                .formatted(hold.money(shortfall)))
                : screen;
    }

    private String state() {
        HoldView view = hold.view();
        String payer = hold.nameOf(view.payer());
        String payee = hold.nameOf(view.to());
        if (hold.shortfall().isPositive()) {
            return "%s is still held for %s, but cannot be paid now.".formatted(hold.money(hold.left()), payee);
        }
        if (hold.isOpen()) {
            return hold.hasExpired()
                    ? "It expired on %s, so nothing more can be collected. The %s that is left can go back to %s."
                            .formatted(hold.expiry(), hold.money(hold.left()), payer)
                    : "Until %s, %s can collect up to %s. The rest goes back to %s."
                            .formatted(hold.expiry(), payee, hold.money(hold.left()), payer);
        }
        if (view.captured().isZero()) {
            return "Nothing was collected, and all %s went back to %s.".formatted(hold.money(view.released()), payer);
        }
        return view.released().isZero()
                ? "All %s went to %s.".formatted(hold.money(view.captured()), payee)
                : "%s went to %s, and %s back to %s."
                        .formatted(hold.money(view.captured()), payee, hold.money(view.released()), payer);
    }
}
