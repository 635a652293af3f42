package dev.bursar.loan.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Filters;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Figures;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.loan.api.LoanQuote;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.PoolSettings;
import dev.bursar.loan.api.PoolView;
import dev.bursar.loan.api.ReputationId;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a pool offers the visitor as a borrower. */
record LoanOffer(Visit visit, PoolView pool) {
    Card card(String heading) {
        PoolSettings settings = pool.settings();
        Show show = visit.show();
        Facts facts = new Facts()
                .add(
                        "Your free stars",
                        ReputationPages.of(visit, visit.party())
                                .map(own -> Shown.count(own.stars())
                                        .linkedTo(ReputationId.of(own.party()).source()))
                                .orElse(null))
                .add("In one sum", "Within " + show.duration(settings.maxTermSeconds()))
                .add(
                        "In instalments",
                        settings.maxInstalments() < 2
                                ? "Not offered"
                                : "Up to " + Words.count(settings.maxInstalments(), "month"));
        for (int size = 0; size < settings.tierStars().size(); size++) {
            String bound = String.format(
                    Locale.ROOT,
                    "%s %,d %s",
                    size == 0 ? "Under" : "From",
                    settings.tierUnits().get(Math.max(0, size - 1)),
                    pool.asset().value());
            facts.add(
                    bound,
                    Words.count(settings.tierStars().get(size), "star") + ", "
                            + Words.count(settings.tierVouches().get(size), "vouch", "vouches"));
        }
        return new Card(heading, facts)
                .about("Stars lower your rate. Lenders must vouch for %s of a loan."
                        .formatted(show.percent(settings.minCoverageBps())))
                .footer(Action.link("Work out a loan", pool.id().source() + "/quote"));
    }

    Screen quotePage() {
        Lookup<LoanQuote> quotes = visit.query(pool.id().source() + "/quote", LoanQuote.class);
        Filters filters = new Filters(visit, quotes.path(), Set.of(), form -> {
            form.title("Work it out")
                    .unfold()
                    .order("amount", "termSeconds", "instalments")
                    .input("termSeconds", "In one sum after");
            form.input("instalments", "Or monthly instalments");
        });
        Optional<LoanQuote> quote =
                filters.answer(parameters -> quotes.with(parameters).one());
        Screen screen = new Screen("Work out a loan")
                .below(Pools.name(pool.id()).text(), pool.id().source())
                .state("See what a loan would cost you today. This binds you to nothing.");
        filters.form().ifPresent(form -> screen.add(new Card("", form)));
        quote.ifPresent(found -> screen.next(Action.command("Ask for this loan", "/loans")
                        .with(visit.parameters())
                        .with("pool", pool.id()))
                .add(new Card(
                        "What it would cost",
                        new Figures()
                                .add("Rate", LoanWords.rate(visit, found.terms()))
                                .add(
                                        "Interest",
                                        Pools.money(
                                                visit, pool.id(), found.terms().interest()))
                                .add(
                                        "You would repay",
                                        Pools.money(
                                                visit, pool.id(), found.terms().repaymentAmount())),
                        new Facts()
                                .add("Annual percentage rate", visit.show().percent(found.aprBps()))
                                .add("With compounding", visit.show().percent(found.effectiveAprBps()))))
                .add(new Card(
                        "If it were paid out today",
                        new LoanSchedule(visit, pool.id(), LoanStatus.Pending).whole(found.schedule()))));
        return screen;
    }
}
