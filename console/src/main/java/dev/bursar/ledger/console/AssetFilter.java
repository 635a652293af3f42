package dev.bursar.ledger.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Input;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import java.util.List;
import java.util.Optional;

/** The filter that chooses one of some assets. */
public record AssetFilter(Visit visit, List<AssetId> offered) {
    private static final int MOST = 100;

    /** Among all assets, the oldest first. */
    public static AssetFilter ofAll(Visit visit) {
        return new AssetFilter(
                visit,
                visit.query("/assets", Asset.class).first(MOST).stream()
                        .map(Asset::id)
                        .toList());
    }

    /** The one asked for, which must exist, or else the first. */
    public Optional<AssetId> chosen() {
        String typed = visit.parameter("asset");
        if (typed.isEmpty()) {
            return offered.stream().findFirst();
        }
        Refusal.require(Id.isWellFormed(typed), CommonError.MalformedRequest, "That is not the code of an asset.");
        return Optional.of(visit.currency(new AssetId(typed)).asset());
    }

    Picker.Options options() {
        return new Picker.Options(
                offered.stream().map(asset -> Choice.of(asset, asset.value())).toList(), offered.size() < MOST);
    }

    /** With nothing to choose from, it is not shown. */
    public Input input() {
        String value = chosen().map(AssetId::value).orElse("");
        List<Choice> choices = Choice.selectable(null, options().choices(), value);
        return choices.size() < 2
                ? Input.hidden("asset", value)
                : Input.of("asset", "Asset", Input.Control.SELECT, value, false, "")
                        .withChoices(choices);
    }
}
