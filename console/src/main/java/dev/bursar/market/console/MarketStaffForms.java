package dev.bursar.market.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.present.Currency;
import dev.bursar.market.api.MarketCommand.CollectMarketReserves;
import dev.bursar.market.api.MarketCommand.PostPrice;
import dev.bursar.market.api.MarketCommand.SetMarketPaused;
import dev.bursar.market.api.MarketError;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketSettings;
import dev.bursar.market.api.MarketView.ListingView;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.node.BooleanNode;

/** Prices, pauses and reserves. */
final class MarketStaffForms {
    private MarketStaffForms() {}

    static void describe(SitePlan site) {
        site.form(PostPrice.class, "Post a price", MarketStaffForms::price);
        site.form(SetMarketPaused.class, "Pause or resume", MarketStaffForms::pause);
        site.form(CollectMarketReserves.class, "Collect reserves", MarketStaffForms::collect);
    }

    private static void price(FormDesign<PostPrice> form) {
        Show show = form.show();
        form.input("feed", "Feed").folded(true).hint("The fallback's price counts only while the primary's is stale.");
        MarketAtHand market = MarketAtHand.of(form);
        Currency unit = market.unit();
        MarketSettings settings = market.view().settings();
        Function<PostPrice, String> quote =
                command -> "1 " + command.asset().value() + " at " + show.money(command.price(), unit);
        form.input("asset").choices(market.choices(listing -> true));
        form.input("price", "Price of one whole unit")
                .typedAs(Notation.money(unit))
                .hint(
                        unit.equals(PriceUnit.POINTS)
                                ? "A whole number, on the same scale as this market's other prices."
                                : "This market's prices are in %1$s, so %1$s itself costs 1."
                                        .formatted(unit.asset().value()));
        form.intro("Positions are valued at this price at once. It stays fresh for "
                        + show.duration(settings.maxPriceAgeSeconds()) + '.')
                .aside(new Card(
                        "Last prices",
                        DataTable.of(market.view().assets())
                                .column(
                                        "Asset",
                                        listing -> Shown.label(listing.asset().value()))
                                .amount("Price", market::price)))
                .inWords(command -> "Price " + quote.apply(command) + " in " + Words.lowered(market.name()))
                .will((command, effects) -> "You will price " + quote.apply(command)
                        + market.listing(command.asset().value())
                                .map(ListingView::lastPrice)
                                .map(last -> ". Its last price was " + show.money(last, unit))
                                .orElse("")
                        + '.')
                .warn((command, effects) -> command.asset().equals(unit.asset())
                                && unit.major(command.price().value()).compareTo(BigDecimal.ONE) != 0
                        ? "This market's prices are shown in %1$s because %1$s costs 1. With another price, they will be shown and typed in another unit."
                                .formatted(unit.asset().value())
                        : null)
                .did((command, effects) -> "You priced " + quote.apply(command) + '.')
                .refusal(CommonError.InvalidAmount, refusal -> "The price must be above 0.")
                .refusal(
                        MarketError.PriceDeviationExceeded,
                        refusal -> refusal.values().get(1) instanceof Amount room
                                        && refusal.values().get(2) instanceof Amount oldest
                                ? "A price may move only %s in a minute, so for now it must be from %s to %s."
                                        .formatted(
                                                show.percent(settings.maxDeviationBps()),
                                                show.money(oldest.minus(room), unit),
                                                show.money(oldest.plus(room), unit))
                                : "This price moves too far in one minute.");
    }

    private static void pause(FormDesign<SetMarketPaused> form) {
        form.intro("Each kind of operation is paused by itself. Pausing repayments stops liquidations too.")
                .inWords(command -> "%s %s in %s%s"
                        .formatted(
                                command.paused() ? "Pause" : "Resume",
                                MarketWords.of(command.operation()),
                                Words.lowered(MarketAtHand.nameOf(command.id())),
                                grace(form.show(), command)))
                .will((command, effects) -> effects.events().isEmpty()
                        ? "That is how it stands already."
                        : "This will %s %s for everyone%s."
                                .formatted(
                                        command.paused() ? "pause" : "resume",
                                        MarketWords.of(command.operation()),
                                        grace(form.show(), command)))
                .did((command, effects) -> effects.events().isEmpty()
                        ? null
                        : "You %s %s%s."
                                .formatted(
                                        command.paused() ? "paused" : "resumed",
                                        MarketWords.of(command.operation()),
                                        grace(form.show(), command)));
        form.input("paused", "What to do")
                .typedAs(new Notation(
                        Input.Control.SELECT, "", text -> BooleanNode.valueOf(text.equals("true")), Object::toString))
                .choices(List.of(new Choice("true", "Pause"), new Choice("false", "Resume")));
        form.input("graceSeconds", "Time to repay first")
                .folded(true)
                .hint("Only when you resume repayments: nobody is liquidated for this long, up to a day.");
        MarketAtHand market = MarketAtHand.of(form);
        form.input("paused").value(market.view().paused().isEmpty());
        form.input("operation", "Which")
                .value(market.view().paused().stream().findFirst().orElse(null))
                .choices(Stream.of(MarketOperation.values())
                        .map(operation -> new Choice(
                                operation.name(),
                                Words.capitalized(MarketWords.of(operation))
                                        + (market.allows(operation) ? "" : " (paused)")))
                        .toList());
    }

    private static String grace(Show show, SetMarketPaused command) {
        return command.graceSeconds() == 0 ? "" : ", with no liquidations for " + show.duration(command.graceSeconds());
    }

    private static void collect(FormDesign<CollectMarketReserves> form) {
        Function<CollectMarketReserves, String> move = command -> "%s from the reserves of %s to the treasury"
                .formatted(
                        form.show().money(command.amount(), command.asset()),
                        Words.lowered(MarketAtHand.nameOf(command.id())));
        form.intro("Reserves are the market's part of the interest. They cover bad debt before suppliers have to.")
                .inWords(command -> "Pay " + move.apply(command))
                .will((command, effects) -> "This will pay " + move.apply(command) + '.')
                .did((command, effects) -> "You paid " + move.apply(command) + '.');
        MarketAtHand market = MarketAtHand.of(form);
        form.aside(new Card(
                "Reserves",
                DataTable.of(market.view().assets())
                        .column("Asset", listing -> Shown.label(listing.asset().value()))
                        .amount(
                                "In cash",
                                listing ->
                                        form.show().money(listing.reserves().min(listing.cash()), listing.asset()))));
        form.input("asset").choices(market.choices(listing -> true));
        market.listing(form.visit().parameter("asset"))
                .or(() -> market.view().assets().stream()
                        .filter(listing -> listing.reserves().isPositive())
                        .findFirst())
                .ifPresent(listing -> {
                    form.input("asset").value(listing.asset());
                    form.input("amount").value(listing.reserves().min(listing.cash()));
                });
    }
}
