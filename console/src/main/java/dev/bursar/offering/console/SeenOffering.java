package dev.bursar.offering.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.present.Currency;
import dev.bursar.offering.api.DepositedPeriod;
import dev.bursar.offering.api.Funds;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.RevenueReport;
import dev.bursar.offering.api.Terms;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An offering, as one visitor sees it. */
record SeenOffering(Visit visit, OfferingState state) {
    static SeenOffering at(Visit visit, String id) {
        return new SeenOffering(
                visit, visit.query("/offerings/" + id, OfferingState.class).one());
    }

    static SeenOffering of(FormDesign<?> form) {
        return new SeenOffering(form.visit(), form.target(OfferingState.class));
    }
    /** Its code, after its id if a person chose that. */
    String name() {
        Terms terms = state.terms();
        String id = terms.id().value();
        String code = terms.token().value();
        return Show.shortId(terms.id()).equals(id) && !id.equalsIgnoreCase(code) ? id + " (" + code + ')' : code;
    }

    String path() {
        return state.terms().id().source();
    }

    Shown link() {
        return Shown.link(name(), path());
    }

    <T> Lookup<T> query(String below, Class<T> type) {
        return visit.query(path() + below, type);
    }

    Action command(String text, String verb) {
        return Action.command(text, path() + '/' + verb);
    }

    boolean isIssuer() {
        return visit.is(state.control().issuer());
    }

    boolean isManager() {
        return state.control().isManagedBy(visit.party());
    }

    boolean readsRegisters() {
        return isManager() || visit.readsEverything();
    }

    Currency currency() {
        return new Currency(state.terms().payoutAsset(), state.terms().decimals());
    }

    Shown money(@Nullable Amount amount) {
        return visit.show().money(amount, currency());
    }
    /** A weight in percent, over its units if the offering counts those. */
    Shown share(long weight) {
        Shown percent = visit.show()
                .percent(BigDecimal.valueOf(weight)
                        .movePointRight(2)
                        .divide(BigDecimal.valueOf(state.terms().totalWeight()), 4, java.math.RoundingMode.HALF_UP));
        return state.terms().totalUnits() == null ? percent : percent.withNote(Words.count(weight, "unit"));
    }

    String shareInWords(long weight) {
        Shown share = share(weight);
        return share.note().isEmpty() ? share.text() : share.note() + " (" + share + ')';
    }
    /** What holders have yet to claim. */
    Amount unclaimed() {
        Funds funds = state.funds();
        return funds.totalDeposited()
                .minus(funds.totalClaimed())
                .minus(funds.totalReclaimed())
                .minus(funds.reclaimable());
    }

    Optional<DepositedPeriod> newestDeposit() {
        return query("/periods", DepositedPeriod.class).newestFirst().first(1).stream()
                .findFirst();
    }

    Optional<RevenueReport> newestReport() {
        return query("/reports", RevenueReport.class).newestFirst().first(1).stream()
                .findFirst();
    }

    Optional<RevenueReport> reportOf(long period) {
        return query("/reports", RevenueReport.class).with("from", period).with("to", period).first(1).stream()
                .findFirst();
    }

    Amount holdersPartOf(RevenueReport report) {
        return state.terms().revenueShareBps().of(report.amount());
    }

    Shown status() {
        return state.control().paused()
                ? Shown.badge("Paused", Tone.WARNING)
                : state.allocation().holderCount() == 0
                        ? Shown.badge("No holders", Tone.NEUTRAL)
                        : Shown.badge("Active", Tone.GOOD);
    }
    /** One of its pages, with the tabs to the others. */
    Screen screen() {
        return new Screen(name())
                .below("Offerings", "/offerings")
                .status(status())
                .tab(Action.link("Overview", path()))
                .tab(Action.link("Reports", path() + "/reports"))
                .tab(Action.link("Deposits", path() + "/periods"))
                .tab(Action.link("Holders", path() + "/holders").onlyIf(readsRegisters()))
                .tab(Action.link("Claims paid", path() + "/payouts"));
    }
    /** A link to the import of a file into it. */
    Action importOf(String text, String kind, String verb) {
        return Action.link(text, "/import/" + kind)
                .with("offering", state.terms().id())
                .onlyIf(visit.maySend(path() + '/' + verb));
    }
}
