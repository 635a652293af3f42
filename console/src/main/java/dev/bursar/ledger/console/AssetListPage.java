package dev.bursar.ledger.console;

import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Asset;
import java.math.BigInteger;
import java.util.Locale;

/** The currencies and other units that money is counted in. */
final class AssetListPage {
    private AssetListPage() {}

    static Screen of(Visit visit) {
        return new Screen("Assets")
                .state(
                        "The currencies and other units that money is counted in. An asset cannot be changed or removed.")
                .next(Action.command("Add an asset", "/assets"))
                .add(new PagedList<>(visit.query("/assets", Asset.class))
                        .card(
                                "",
                                assets -> DataTable.of(assets)
                                        .column(
                                                "Code",
                                                asset -> Shown.label(asset.id().value()))
                                        .column(
                                                "Currency",
                                                asset -> Shown.text(AssetForm.currencyOf(
                                                                asset.id().value())
                                                        .map(known -> known.getDisplayName(Locale.ENGLISH))
                                                        .orElse(null)))
                                        .number("Decimals", asset -> Shown.count(asset.decimals()))
                                        .amount(
                                                "Smallest amount",
                                                asset -> visit.show().money(BigInteger.ONE, asset.id()))
                                        .ifEmpty("There is no asset yet, so no money can move.")));
    }
}
