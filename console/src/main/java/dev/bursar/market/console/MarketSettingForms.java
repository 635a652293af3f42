package dev.bursar.market.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Patch;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.market.api.ListingSettings;
import dev.bursar.market.api.MarketCommand.ConfigureMarket;
import dev.bursar.market.api.MarketCommand.CreateMarket;
import dev.bursar.market.api.MarketCommand.ListMarketAsset;
import dev.bursar.market.api.MarketSettings;
import dev.bursar.market.api.MarketView.ListingView;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The admin's forms that set a market's terms. */
final class MarketSettingForms {
    private MarketSettingForms() {}

    static void describe(SitePlan site) {
        site.form(CreateMarket.class, "Open a market", MarketSettingForms::create);
        site.form(ListMarketAsset.class, "List an asset", MarketSettingForms::list);
        site.form(ConfigureMarket.class, "Change settings", MarketSettingForms::configure);
    }

    private static void create(FormDesign<CreateMarket> form) {
        form.intro("A market starts with no assets. You list them next, and can change these settings at any time.");
        form.input("id", "Name").folded(false);
        ask(form.order("id"), MarketSetting.OF_MARKET, Patch.from(MarketSettings.DEFAULT));
        form.inWords(command -> "Open " + Words.lowered(MarketAtHand.nameOf(command.id()))
                        + besides(command.settings(), form.visit(), null))
                .did((command, effects) -> "The market is open. List its first asset next.");
    }

    private static void list(FormDesign<ListMarketAsset> form) {
        form.intro("People can supply a listed asset at once, and borrow once it has a price.");
        ask(form.order("asset"), MarketSetting.OF_ASSET, Patch.from(ListingSettings.DEFAULT));
        form.inWords(command -> "List %s in %s%s"
                        .formatted(
                                command.asset().value(),
                                Words.lowered(MarketAtHand.nameOf(command.id())),
                                besides(command.settings(), form.visit(), command.asset())))
                .warn((command, effects) -> command.asset().value()
                        + " can never be taken off this market's list, though you can change its settings.")
                .did((command, effects) -> command.asset().value()
                        + " is listed. It needs a price before anyone can borrow it or against it.");
    }

    private static void configure(FormDesign<ConfigureMarket> form) {
        Function<ConfigureMarket, String> changes =
                command -> MarketSetting.inWords(command.settings(), form.visit(), command.asset());
        form.inWords(command -> {
                    AssetId asset = command.asset();
                    return "Change the settings of %s%s (%s)"
                            .formatted(
                                    asset == null ? "" : asset.value() + " in ",
                                    Words.lowered(MarketAtHand.nameOf(command.id())),
                                    changes.apply(command));
                })
                .will((command, effects) -> effects.events().isEmpty()
                        ? "These are the present settings."
                        : Words.capitalized(changes.apply(command)) + ". This applies at once, to open positions too.")
                .did((command, effects) -> effects.events().isEmpty()
                        ? null
                        : "Saved. " + Words.capitalized(changes.apply(command)) + '.');
        MarketAtHand market = MarketAtHand.of(form);
        ListingView listing = market.listing(form.visit().parameter("asset")).orElse(null);
        (listing == null ? MarketSetting.OF_ASSET : MarketSetting.OF_MARKET)
                .forEach(setting -> form.input(setting.input()).omit());
        if (listing == null) {
            form.intro("These hold for the whole market. An asset's own settings are changed on its page.")
                    .input("asset")
                    .omit();
            ask(form, MarketSetting.OF_MARKET, Patch.from(market.view().settings()));
        } else {
            form.intro("These hold for " + listing.asset().value() + " in this market.")
                    .currency(form.visit().currency(listing.asset()))
                    .input("asset")
                    .hidden();
            ask(form, MarketSetting.OF_ASSET, Patch.from(listing.settings()));
        }
    }
    /** Shows every present value, and sends only those that differ, so that a signer reads just the change. */
    private static void ask(FormDesign<?> form, List<MarketSetting> settings, Patch present) {
        for (MarketSetting setting : settings) {
            Object value = present.values().get(setting.name());
            form.order(setting.input())
                    .input(setting.input(), setting.label())
                    .hint(setting.hint())
                    .folded(setting.rare())
                    .blank("As it is")
                    .value(Amount.ZERO.equals(value) ? null : value);
        }
        form.complete(body -> {
            ObjectNode typed = body.withObjectProperty("settings");
            present.values().forEach((name, value) -> {
                if (value instanceof Amount && !typed.has(name)) {
                    typed.put(name, "0");
                }
                if (typed.has(name) && typed.get(name).asString().equals(value.toString())) {
                    typed.remove(name);
                }
            });
        });
    }

    private static String besides(@Nullable Patch settings, Visit visit, @Nullable AssetId asset) {
        return " with the usual settings"
                + (settings == null || settings.values().isEmpty()
                        ? ""
                        : ", except " + MarketSetting.inWords(settings, visit, asset));
    }
}
