package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Patch;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.present.Fields;
import dev.bursar.loan.api.PoolCommand;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.PoolSettings;
import dev.bursar.loan.api.PoolView;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Opening and running a pool, and lending through it. */
final class PoolForms {
    private static final String SETTINGS = "settings";

    private PoolForms() {}

    static void describe(SitePlan site) {
        site.form(PoolCommand.CreatePool.class, "Open a pool", PoolForms::create);
        site.form(PoolCommand.ConfigurePool.class, "Change the settings", PoolForms::configure);
        site.form(PoolCommand.DepositToPool.class, "Deposit", form -> {
            form.intro(
                    "You share the pool's interest, and its losses. Money that is lent or staked cannot be withdrawn until it is back.");
            PoolView pool = form.target(PoolView.class);
            Function<Effects, String> lock = effects -> effects.first(PoolEvent.PoolDeposited.class)
                    .map(PoolEvent.PoolDeposited::lockedUntil)
                    .filter(until -> pool.settings().lockSeconds() > 0)
                    .map(until -> " You cannot withdraw from it until %s."
                            .formatted(form.show().time(until)))
                    .orElse("");
            form.will((command, effects) -> "You will pay %s into the pool.%s"
                            .formatted(money(form, pool, command.amount()), lock.apply(effects)))
                    .did((command, effects) -> "You deposited %s into the pool.%s"
                            .formatted(money(form, pool, command.amount()), lock.apply(effects)));
        });
        site.form(PoolCommand.WithdrawFromPool.class, "Withdraw", form -> {
            form.intro("You can take out what you have not staked, as far as the pool has money that is not lent.");
            PoolView pool = form.target(PoolView.class);
            form.will((command, effects) ->
                            "You will receive %s from the pool.".formatted(money(form, pool, command.amount())))
                    .did((command, effects) ->
                            "You received %s from the pool.".formatted(money(form, pool, command.amount())));
            Amount most =
                    Pools.position(form.visit(), pool.id()).one().available().min(pool.cash());
            form.input("amount").value(most.isPositive() ? most : null).hint("Up to " + money(form, pool, most) + '.');
        });
        site.form(PoolCommand.CollectPoolReserves.class, "Collect reserves", form -> {
            form.intro("Reserves shield the lenders from a default. What you collect no longer does.");
            PoolView pool = form.target(PoolView.class);
            form.input("amount")
                    .value(pool.reserves())
                    .hint("The pool has " + money(form, pool, pool.reserves()) + '.');
            form.inWords(command -> "Pay %s from the reserves of %s to the treasury"
                            .formatted(money(form, pool, command.amount()), name(pool)))
                    .will((command, effects) -> "The treasury will receive %s, and %s will stay in reserve."
                            .formatted(
                                    money(form, pool, command.amount()),
                                    money(form, pool, pool.reserves().minus(command.amount()))))
                    .did((command, effects) -> "The treasury received %s of the pool's reserves."
                            .formatted(money(form, pool, command.amount())));
        });
    }

    private static void create(FormDesign<PoolCommand.CreatePool> form) {
        form.intro(
                        "A pool lends one asset. You can change its settings later, for loans that are asked for from then on.")
                .order("id", "asset");
        form.input("id", "Name").folded(false);
        settings(
                form,
                PoolSettings.DEFAULT,
                setting -> Set.of("baseRateBps", "termSeconds", "maxInstalments", "exposureCapBps", "minStarsToVouch")
                        .contains(setting.name()));
        form.inWords(command -> {
                    Patch changes = command.settings();
                    return "Open a pool that lends %s, with %s"
                            .formatted(
                                    command.asset().value(),
                                    changes == null || changes.values().isEmpty()
                                            ? "the usual settings"
                                            : PoolSetting.inWords(form.visit(), changes, command.asset()));
                })
                .did((command, effects) -> "You opened a pool that lends %s. Lenders can deposit now."
                        .formatted(command.asset().value()));
    }

    private static void configure(FormDesign<PoolCommand.ConfigurePool> form) {
        Visit visit = form.visit();
        form.intro("Loans that have been asked for keep their terms.");
        PoolView pool = form.target(PoolView.class);
        String group = visit.parameter(PoolSetting.GROUP);
        settings(
                form,
                pool.settings(),
                setting -> group.isEmpty() || setting.group().equals(group));
        Function<PoolCommand.ConfigurePool, String> changes =
                command -> PoolSetting.inWords(visit, command.settings(), pool.asset());
        form.inWords(command -> command.settings().values().isEmpty()
                        ? "Leave the settings of %s as they are".formatted(name(pool))
                        : "Change %s, with %s".formatted(name(pool), changes.apply(command)))
                .will((command, effects) ->
                        effects.events().isEmpty() ? null : "The pool will have " + changes.apply(command) + '.')
                .did((command, effects) ->
                        effects.events().isEmpty() ? null : "The pool now has " + changes.apply(command) + '.');
    }

    /** Only what was changed is sent, so that a proposal undoes nothing that is changed while it waits. */
    private static void settings(FormDesign<?> form, PoolSettings present, Predicate<PoolSetting> inView) {
        for (PoolSetting setting : PoolSetting.ALL) {
            String name = SETTINGS + '.' + setting.name();
            Object value = Fields.of(present).find(setting.name());
            form.order(name)
                    .input(name, setting.label())
                    .hint(setting.hint())
                    .value(Amount.ZERO.equals(value) ? null : value)
                    .folded(!inView.test(setting));
        }
        JsonNode before = Json.MAPPER.valueToTree(present);
        form.complete(body -> {
            ObjectNode typed = body.withObjectProperty(SETTINGS);
            before.properties().stream()
                    .filter(each -> typed.path(each.getKey())
                            .toString()
                            .equals(each.getValue().toString()))
                    .forEach(each -> typed.remove(each.getKey()));
        });
    }

    private static String name(PoolView pool) {
        return Words.lowered(Pools.name(pool.id()).text());
    }

    private static Shown money(FormDesign<?> form, PoolView pool, Amount amount) {
        return form.show().money(amount, pool.asset());
    }
}
