package dev.bursar.vault.console;

import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.vault.api.RevenuePoolCommand.CreateRevenuePool;
import dev.bursar.vault.api.RevenuePoolCommand.DepositToRevenuePool;
import dev.bursar.vault.api.RevenuePoolCommand.DistributeRevenue;
import dev.bursar.vault.api.RevenuePoolCommand.SetSellerPrice;
import dev.bursar.vault.api.RevenuePoolView;
import dev.bursar.vault.api.VaultResult.PaidOut;
import dev.bursar.vault.api.VaultResult.VaultMovement;
import java.util.function.Function;

final class RevenuePoolForms {
    private RevenuePoolForms() {}

    static void describe(SitePlan site) {
        site.form(CreateRevenuePool.class, "Open a revenue pool", form -> {
            form.input("id", "Name")
                    .hint(
                            "Customers type it to open a vault, such as acme-maps: letters, digits and dashes. It cannot be changed.")
                    .folded(false)
                    .required();
            form.input("asset", "Asset").hint("What you charge in.");
            form.intro("Collect what customers pay for your APIs.")
                    .did((command, effects) ->
                            "You opened a revenue pool. Set your prices, then give its name to your customers.");
        });
        site.form(DistributeRevenue.class, "Pay out earnings", form -> {
            form.intro("Pay earnings from the pool to yourself or to a developer. Refunds come from what stays.")
                    .input("to", "Pay to")
                    .value(form.visit().party());
            RevenuePoolView pool = form.target(RevenuePoolView.class);
            Show show = form.show();
            form.input("amount", "Amount")
                    .value(pool.balance())
                    .hint("The pool holds " + show.money(pool.balance(), pool.asset()) + '.');
            form.will((command, effects) -> "%s will receive %s, and %s will stay in the pool."
                            .formatted(
                                    form.visit().is(command.to()) ? "You" : show.name(command.to()),
                                    show.money(command.amount(), pool.asset()),
                                    show.money(effects.result(PaidOut.class).balance(), pool.asset())))
                    .did((command, effects) -> "You paid %s to %s. The pool holds %s."
                            .formatted(
                                    show.money(command.amount(), pool.asset()),
                                    form.visit().is(command.to()) ? "yourself" : show.name(command.to()),
                                    show.money(effects.result(PaidOut.class).balance(), pool.asset())));
        });
        site.form(DepositToRevenuePool.class, "Top up the pool", form -> {
            form.intro("Move money from your own balance into the pool, so that it can pay a refund.");
            AssetId asset = form.target(RevenuePoolView.class).asset();
            Show show = form.show();
            form.will((command, effects) -> "You will pay %s into the pool, which will then hold %s."
                            .formatted(
                                    show.money(command.amount(), asset),
                                    show.money(
                                            effects.result(VaultMovement.class).balance(), asset)))
                    .did((command, effects) -> "You topped up %s. The pool holds %s."
                            .formatted(
                                    show.money(command.amount(), asset),
                                    show.money(
                                            effects.result(VaultMovement.class).balance(), asset)));
        });
        site.form(SetSellerPrice.class, "Set a price", form -> {
            form.intro(
                    "It applies at once to every vault that is on your prices. The owners of other vaults are asked to accept them.");
            form.input("apiId").hint("Its short name, such as geocode.");
            form.input("price", "Price").hint("Leave it empty to remove the price.");
            form.input("perCalls").hint("Price 1,000 calls together, say, and one call can cost less than a cent.");
            RevenuePoolView pool = form.target(RevenuePoolView.class);
            Function<SetSellerPrice, String> price = command -> command.price() == null
                    ? "each vault's own price"
                    : PriceList.inWords(form.show().money(command.price(), pool.asset()), command.perCalls());
            form.will((command, effects) ->
                            "The API %s will cost %s.".formatted(command.apiId().value(), price.apply(command)))
                    .did((command, effects) ->
                            "The API %s costs %s.".formatted(command.apiId().value(), price.apply(command)));
        });
    }
}
