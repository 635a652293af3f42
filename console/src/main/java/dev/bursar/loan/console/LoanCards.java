package dev.bursar.loan.console;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Meter;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.loan.api.InstalmentView;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolEvent;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The cards of a loan's page. */
record LoanCards(LoanStanding standing) {
    private static final int ROWS = 8;
    private static final int LINES = 4;
    private static final int MOST_VOUCHES = 50;
    private static final int PAYMENTS_SEARCHED = 100;

    Card vouches() {
        Card card = new Card("Vouches");
        if (standing.isPending()) {
            card.add(Meter.of(
                    "Vouched so far",
                    loan().totalCapital(),
                    standing.terms().minCapital(),
                    standing.money(loan().totalCapital()) + " of "
                            + standing.money(standing.terms().minCapital()),
                    Tone.GOING));
        }
        return card.about(
                        loan().vouches().size() > MOST_VOUCHES
                                ? "The first %d of %d."
                                        .formatted(
                                                MOST_VOUCHES, loan().vouches().size())
                                : "")
                .add(DataTable.of(loan().vouches().stream().limit(MOST_VOUCHES).toList())
                        .column(
                                "Lender",
                                vouch -> (visit().is(vouch.voucher())
                                                ? Shown.text("You")
                                                : visit().show().name(vouch.voucher()))
                                        .withNote(visit().show().day(vouch.createdAt())))
                        .number("Stars", vouch -> Shown.count(vouch.stars()))
                        .amount("Staked", vouch -> standing.money(vouch.capital()))
                        .status("Status", vouch -> visit().show().status(vouch.status())));
    }

    /** From the last payment made. */
    Card schedule() {
        if (loan().disbursedAt() == null && !standing.isPending()) {
            return new Card("");
        }
        List<InstalmentView> lines = standing.schedule();
        long paid = lines.stream()
                .takeWhile(line -> line.status() == InstalmentView.InstalmentStatus.Paid)
                .count();
        return new Card(
                        "Schedule",
                        new LoanSchedule(visit(), loan().pool(), loan().status())
                                .brief(lines.stream()
                                        .skip(Math.max(0, Math.min(paid - 1, lines.size() - LINES)))
                                        .limit(LINES)
                                        .toList()))
                .about(
                        lines.size() > 1 && standing.isRunning()
                                ? "Paid so far: %d of %d instalments.".formatted(paid, lines.size())
                                : "")
                .footer(Action.link("The whole schedule, to print", standing.path() + "/schedule"));
    }

    /** A payment is its pool's event, so the loan's own history lacks them. */
    Card history() {
        Timeline timeline = new Timeline(visit());
        Lookup<CloudEvent> events = visit().query("/events", CloudEvent.class).newestFirst();
        Lookup<CloudEvent> own = events.with("source", standing.path());
        Stream<CloudEvent> payments = loan().disbursedAt() == null
                ? Stream.empty()
                : events
                        .with("source", loan().pool().source())
                        .with("party", loan().borrower())
                        .with("from", loan().disbursedAt())
                        .with(
                                "type",
                                EventCatalog.typeOf(PoolEvent.RepaymentReceived.class)
                                        .value())
                        .first(PAYMENTS_SEARCHED)
                        .stream()
                        .filter(line -> timeline.read(line).data() instanceof PoolEvent.RepaymentReceived payment
                                && payment.loan().equals(loan().id()));
        List<CloudEvent> latest = Stream.concat(own.first(ROWS + 1).stream(), payments)
                .sorted(Comparator.comparingLong(line -> -timeline.read(line).position()))
                .toList();
        return new Card("History", timeline.table(latest.stream().limit(ROWS).toList()))
                .footer(own.link("See all").onlyIf(latest.size() > ROWS));
    }

    Card paying() {
        boolean on = loan().autoPay();
        if (!(standing.isPending() || standing.isRunning()) || !(standing.isMine() || visit().readsEverything())) {
            return new Card("");
        }
        return new Card(
                "Paying",
                new Facts()
                        .add(
                                "Auto pay",
                                Shown.label(on ? "On" : "Off"),
                                Action.command(on ? "Turn off" : "Turn on", standing.path() + "/set-auto-pay")
                                        .with("enabled", !on))
                        .add("Payment reference", standing.isRunning() ? Shown.code(loan().paymentReference()) : null));
    }

    private Visit visit() {
        return standing.visit();
    }

    private LoanView loan() {
        return standing.loan();
    }
}
