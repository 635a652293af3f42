package dev.bursar.ledger.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.present.Currency;
import dev.bursar.ledger.api.LedgerCommand.RegisterAsset;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Adds an asset, which is for good, and so points out what looks like a slip. */
final class AssetForm {
    private AssetForm() {}

    static void design(FormDesign<RegisterAsset> form) {
        form.input("id", "Code").required().folded(false).hint("In capitals, such as USD or EUR.");
        form.input("decimals", "Decimals")
                .hint("How many digits follow the point: 2 for dollars and euros, 0 for yen.");
        form.intro("An asset is a currency, or another unit that money is counted in.")
                .refusal(
                        CommonError.AlreadyExists,
                        refusal -> "There is an asset with this code already, in capitals or not.")
                .will((command, effects) -> "Amounts will be written like %s. %s"
                        .formatted(example(command), doubtsAbout(command.id().value(), command.decimals()))
                        .strip())
                .warn((command, effects) ->
                        "%s The asset %s can never be renamed or removed, and its decimals can never change."
                                .formatted(
                                        doubtsAbout(command.id().value(), command.decimals()),
                                        command.id().value())
                                .strip())
                .did((command, effects) -> "You added the asset %s, with %s."
                        .formatted(command.id().value(), Words.count(command.decimals(), "decimal")))
                .then((command, effects) -> form.visit().parameter(Form.BACK).equals("/") ? "/" : "/assets")
                .inWords(command -> "Add the asset %s for good, with %s"
                        .formatted(command.id().value(), Words.count(command.decimals(), "decimal")));
    }

    /** Empty if it is a known currency, written as usual. */
    static String doubtsAbout(String code, long decimals) {
        String capitals = code.toUpperCase(Locale.ROOT);
        List<String> doubts = new ArrayList<>();
        if (!code.equals(capitals)) {
            doubts.add("“%s” is not in capitals, and once it is added there can be no %s.".formatted(code, capitals));
        }
        currencyOf(capitals)
                .ifPresentOrElse(
                        known -> {
                            int usual = known.getDefaultFractionDigits();
                            if (usual >= 0 && usual != decimals) {
                                doubts.add("%s usually has %s, not %d."
                                        .formatted(capitals, Words.count(usual, "decimal"), decimals));
                            }
                        },
                        () -> doubts.add("“%s” is not the code of a known currency.".formatted(code)));
        return String.join(" ", doubts);
    }

    static Optional<java.util.Currency> currencyOf(String code) {
        return java.util.Currency.getAvailableCurrencies().stream()
                .filter(known -> known.getCurrencyCode().equals(code))
                .findFirst();
    }

    private static String example(RegisterAsset command) {
        Currency currency = new Currency(command.id(), (int) command.decimals());
        return currency.inWords(currency.minor(BigDecimal.valueOf(1_250)));
    }
}
