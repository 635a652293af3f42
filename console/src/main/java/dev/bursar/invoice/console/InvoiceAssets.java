package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.InvoiceSettingsView;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.console.AssetFilter;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The assets of invoices. A limit is one count of minor units for them all, so it is shown in each. */
record InvoiceAssets(Visit visit) {

    private static final int MOST_NAMED = 3;

    List<AssetId> allowed() {
        List<AssetId> chosen = visit.query(InvoiceSettingsPage.PATH, InvoiceSettingsView.class)
                .ifReadable()
                .map(view -> view.settings().currencies())
                .orElse(List.of());
        return chosen.isEmpty() ? AssetFilter.ofAll(visit).offered() : chosen;
    }

    Shown limit(@Nullable Amount amount) {
        return limit(amount == null ? null : amount.value());
    }

    Shown limit(@Nullable BigInteger minor) {
        if (minor == null) {
            return Shown.NONE;
        }
        List<AssetId> assets = allowed();
        List<Shown> each = assets.stream()
                .limit(MOST_NAMED)
                .map(asset -> visit.show().money(minor, asset))
                .toList();
        if (each.size() < 2) {
            return each.isEmpty() ? Shown.text(minor + " of an asset's smallest unit") : each.get(0);
        }
        return each.get(0)
                .withNote("likewise " + each.stream().skip(1).map(Shown::text).collect(Collectors.joining(", "))
                        + (assets.size() > MOST_NAMED ? " and so on" : ""));
    }
    /** Has a limit typed in the first asset. */
    InputDesign limitInput(FormDesign<?> form, String name, String label) {
        return form.input(name, label)
                .typedAs(allowed().stream()
                        .findFirst()
                        .map(visit::currency)
                        .map(Notation::money)
                        .orElseGet(() -> Notation.decimal(0, "")));
    }
}
