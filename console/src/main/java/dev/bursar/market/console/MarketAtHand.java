package dev.bursar.market.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.present.Currency;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.MarketAnalytics;
import dev.bursar.market.api.MarketId;
import dev.bursar.market.api.MarketOperation;
import dev.bursar.market.api.MarketPositionView;
import dev.bursar.market.api.MarketView;
import dev.bursar.market.api.MarketView.ListingView;
import dev.bursar.market.api.PriceFeed;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A market as one visitor sees it, with prices and values in the unit that they are in. */
record MarketAtHand(Visit visit, MarketView view) {
    /** Finding who can be liquidated reads every debtor, so a larger market is searched only on request. */
    private static final int MOST_USERS_SEARCHED = 500;

    static Lookup<MarketView> all(Visit visit) {
        return visit.query("/markets", MarketView.class);
    }

    static Lookup<MarketView> mine(Visit visit) {
        return all(visit).with("mine", true);
    }

    static MarketAtHand read(Visit visit, String id) {
        return new MarketAtHand(
                visit, visit.query("/markets/" + id, MarketView.class).one());
    }

    static MarketAtHand of(FormDesign<?> form) {
        return new MarketAtHand(form.visit(), form.target(MarketView.class));
    }

    static String nameOf(MarketId id) {
        return "Market " + Show.shortId(id);
    }

    String name() {
        return nameOf(view.id());
    }

    String path() {
        return view.id().source();
    }

    Show show() {
        return visit.show();
    }

    Screen subPage(String title) {
        return new Screen(title).below(name(), path());
    }

    Action command(String text, String verb) {
        return Action.command(text, path() + '/' + verb);
    }

    boolean allows(MarketOperation operation) {
        return !view.paused().contains(operation);
    }

    Optional<ListingView> listing(String asset) {
        return view.assets().stream()
                .filter(listing -> listing.asset().value().equals(asset))
                .findFirst();
    }

    List<ListingView> unpriced() {
        return view.assets().stream().filter(listing -> listing.price() == null).toList();
    }

    Lookup<MarketPositionView> position() {
        return visit.query(path() + "/position", MarketPositionView.class);
    }

    Optional<PositionHealth> own() {
        return position().ifReadable().map(position -> new PositionHealth(this, position));
    }

    Optional<MarketAnalytics> totals() {
        return visit.query(path() + "/analytics", MarketAnalytics.class).ifReadable();
    }

    Lookup<MarketPositionView> liquidatable() {
        return visit.query(path() + "/liquidatable", MarketPositionView.class);
    }

    boolean isQuickToSearch() {
        return totals().filter(totals -> totals.users() <= MOST_USERS_SEARCHED).isPresent();
    }

    Currency unit() {
        return PriceUnit.of(view.assets().stream()
                .map(listing -> new PriceUnit.Priced(visit.currency(listing.asset()), listing.lastPrice()))
                .toList());
    }
    /** A value that lacks a fresh price is null. */
    Shown value(@Nullable BigInteger value) {
        return value == null ? Shown.label("Unknown").withNote("Needs a fresh price") : show().money(value, unit());
    }

    Shown price(ListingView listing) {
        Instant postedAt = listing.pricedAt();
        if (postedAt == null) {
            return Shown.label("No price yet").toned(Tone.WARNING);
        }
        Shown price = show().money(listing.lastPrice(), unit());
        String age = show().fromNow(postedAt);
        return listing.price() == null
                ? price.withNote("Stale, from " + age).toned(Tone.WARNING)
                : price.withNote(listing.feed() == PriceFeed.Fallback ? "Fallback, " + age : Words.capitalized(age));
    }

    Shown assetLink(AssetId asset) {
        return Shown.label(asset.value()).linkedTo(path(), Map.of("asset", asset.value()));
    }

    List<Choice> choices(Predicate<ListingView> which) {
        return view.assets().stream()
                .filter(which)
                .map(listing -> Choice.of(listing.asset(), listing.asset().value()))
                .toList();
    }

    Shown badge() {
        if (view.assets().isEmpty()) {
            return Shown.badge("No assets", Tone.NEUTRAL);
        }
        if (!unpriced().isEmpty()) {
            return Shown.badge(
                    unpriced().stream().allMatch(listing -> listing.pricedAt() == null)
                            ? "Needs prices"
                            : "Stale prices",
                    Tone.WARNING);
        }
        return view.paused().isEmpty()
                ? Shown.badge("Open", Tone.GOOD)
                : Shown.badge(
                        view.paused().size() == MarketOperation.values().length ? "Paused" : "Partly paused",
                        Tone.WARNING);
    }
    /** "The price of GOLD is stale." */
    static String lackOfPrices(List<ListingView> unpriced) {
        return Stream.of(true, false)
                .flatMap(stale -> {
                    List<String> assets = unpriced.stream()
                            .filter(listing -> stale ? listing.pricedAt() != null : listing.pricedAt() == null)
                            .map(listing -> listing.asset().value())
                            .toList();
                    String names = Words.listed(assets);
                    return assets.isEmpty()
                            ? Stream.<String>empty()
                            : Stream.of(
                                    !stale
                                            ? "There is no price yet for " + names + '.'
                                            : assets.size() == 1
                                                    ? "The price of " + names + " is stale."
                                                    : "The prices of " + names + " are stale.");
                })
                .collect(Collectors.joining(" "));
    }
}
