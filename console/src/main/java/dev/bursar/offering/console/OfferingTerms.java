package dev.bursar.offering.console;

import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.offering.api.PayoutEvent.WithholdingSet;
import dev.bursar.offering.api.RoundingMode;
import dev.bursar.offering.api.Settings;
import dev.bursar.offering.api.Terms;
import dev.bursar.offering.api.Window;
import dev.bursar.party.api.PartyId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cards beside an offering's overview. */
record OfferingTerms(SeenOffering offering) {
    private static final int MOST_CHANGES = 200;
    private static final int MOST_RATES = 20;

    static String inWords(RoundingMode mode) {
        return mode == RoundingMode.Truncation ? "Round down" : "Round to the nearest";
    }

    Card details() {
        Terms terms = offering.state().terms();
        Show show = offering.visit().show();
        Long units = terms.totalUnits();
        return new Card(
                "Terms",
                new Facts()
                        .add("Issuer", show.name(offering.state().control().issuer()))
                        .add("Revenue shared", show.percent(terms.revenueShareBps()))
                        .add("Paid in", terms.payoutAsset().value())
                        .add("Units in all", units == null ? null : Shown.count(units))
                        .add(
                                "Most to be deposited",
                                terms.supplyCap().isZero() ? Shown.text("No limit") : offering.money(terms.supplyCap()))
                        .add("Group", terms.namespace().value())
                        .add("ID", Shown.code(terms.id().value()))
                        .add("Description", offering.state().settings().metadata()));
    }

    Card settings() {
        Settings settings = offering.state().settings();
        Show show = offering.visit().show();
        Settings.ConcentrationLimit limit = settings.concentrationLimit();
        Settings.InvestmentConstraints stakes = settings.investmentConstraints();
        PartyId delegate = offering.state().control().delegate();
        return new Card(
                        "Settings",
                        new Facts()
                                .add(
                                        "Claim delay",
                                        settings.claimDelaySeconds() == 0
                                                ? Shown.text("None")
                                                : show.duration(settings.claimDelaySeconds()),
                                        change("set-claim-delay"))
                                .add("Claims are open", window(settings.claimWindow()), change("set-claim-window"))
                                .add("Reports are open", window(settings.reportWindow()), change("set-report-window"))
                                .add(
                                        "Smallest report",
                                        settings.minRevenueThreshold().isZero()
                                                ? Shown.text("Any amount")
                                                : offering.money(settings.minRevenueThreshold()),
                                        change("set-min-revenue-threshold"))
                                .add(
                                        "Rounding",
                                        Shown.text(inWords(settings.roundingMode())),
                                        change("set-rounding-mode"))
                                .add(
                                        "Delegate",
                                        delegate == null ? Shown.text("None") : show.name(delegate),
                                        change("set-delegate"))
                                .add(
                                        "Limit on one holding",
                                        limit == null || limit.maxBps().value() == 0
                                                ? Shown.text("None")
                                                : show.percent(limit.maxBps())
                                                        .withNote(limit.enforce() ? "stops reports" : "warns only"),
                                        change("set-concentration-limit"))
                                .add(
                                        "Largest holding",
                                        settings.concentrationBps() == null
                                                ? Shown.text("Not stated")
                                                : show.percent(settings.concentrationBps()),
                                        change("report-concentration"))
                                .add(
                                        "Investment size",
                                        Shown.text(
                                                stakes == null
                                                        ? "Not stated"
                                                        : offering.money(stakes.minStake())
                                                                + (stakes.maxStake()
                                                                                .isZero()
                                                                        ? " or more"
                                                                        : " to " + offering.money(stakes.maxStake()))),
                                        change("set-investment-constraints"))
                                .add(
                                        "Snapshots",
                                        Shown.text(settings.snapshotsEnabled() ? "On" : "Off"),
                                        change("set-snapshot-config"))
                                .add(
                                        "Description",
                                        Shown.text(settings.metadata() == null ? "None" : "Set"),
                                        change("set-metadata")))
                .folded();
    }
    /** No view holds the rates, so they are read from the changes that the visitor may see. */
    Card withholding() {
        Visit visit = offering.visit();
        List<WithholdingSet> rates = rates();
        Facts facts = new Facts();
        rates.stream()
                .limit(MOST_RATES)
                .forEach(rate -> facts.add(
                        rate.holder() == null
                                ? "Holders with no rate of their own"
                                : visit.show().name(rate.holder()).text(),
                        visit.show()
                                .percent(rate.rateBps())
                                .withNote("paid to " + visit.show().name(rate.to())),
                        change("set-withholding").with("holder", rate.holder())));
        return new Card("Withholding", facts)
                .about(
                        rates.size() > MOST_RATES
                                ? "The first " + MOST_RATES + " rates. The history has the others."
                                : "")
                .folded();
    }
    /** None if there are more changes than are read, since a later one may have replaced any of them. */
    List<WithholdingSet> rates() {
        Timeline timeline = new Timeline(offering.visit());
        List<CloudEvent> changes = offering.visit()
                .query("/events", CloudEvent.class)
                .with("source", offering.path())
                .with("type", "withholding_set")
                .first(MOST_CHANGES + 1);
        Map<Optional<PartyId>, WithholdingSet> latest = new LinkedHashMap<>();
        changes.stream()
                .map(line -> (WithholdingSet) timeline.read(line).data())
                .forEach(rate -> latest.put(Optional.ofNullable(rate.holder()), rate));
        return changes.size() > MOST_CHANGES ? List.of() : List.copyOf(latest.values());
    }

    private Action change(String verb) {
        return offering.command("Change", verb);
    }

    private Shown window(@Nullable Window window) {
        Show show = offering.visit().show();
        return window == null
                ? Shown.text("Always")
                : Shown.text(show.time(window.start()) + " to " + show.time(window.end()))
                        .withNote(Window.isOpen(window, offering.visit().now()) ? "open now" : "closed now");
    }
}
