package dev.bursar.vault.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.console.RefusalWords;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.vault.api.VaultCommand.ChargeCalls;
import dev.bursar.vault.api.VaultCommand.Deduct;
import dev.bursar.vault.api.VaultCommand.RefundRequest;
import dev.bursar.vault.api.VaultCommand.ReleaseVaultReserve;
import dev.bursar.vault.api.VaultCommand.ReserveForRequest;
import dev.bursar.vault.api.VaultError;
import dev.bursar.vault.api.VaultRequestView;
import dev.bursar.vault.api.VaultReserveView;
import dev.bursar.vault.api.VaultResult.ChargedCalls;
import dev.bursar.vault.api.VaultResult.Deduction;
import dev.bursar.vault.api.VaultResult.RefundedRequest;
import dev.bursar.vault.api.VaultResult.ReleasedAmount;
import dev.bursar.vault.api.VaultResult.ReservedAmount;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Charges, reserves and refunds. */
final class VaultBillingForms {
    private static final String REFERENCE_HINT =
            "Such as an order's number. Each is billed only once, and only a charge with one can be refunded.";

    private VaultBillingForms() {}

    static void describe(SitePlan site) {
        site.form(ChargeCalls.class, "Charge for calls", VaultBillingForms::charge);
        site.form(Deduct.class, "Charge a fixed amount", form -> {
            form.intro("Bill the vault an amount that belongs to no API and counts against no quota.")
                    .input("requestId")
                    .hint(REFERENCE_HINT);
            VaultAtHand vault = VaultAtHand.of(form);
            form.aside(VaultMoneyForms.balances(vault))
                    .will((command, effects) -> "The vault will pay %s to %s, and keep %s."
                            .formatted(
                                    vault.money(command.amount()),
                                    poolOf(vault),
                                    vault.money(effects.result(Deduction.class).balance())))
                    .did((command, effects) -> "You charged %s. The vault holds %s."
                            .formatted(
                                    vault.money(command.amount()),
                                    vault.money(effects.result(Deduction.class).balance())));
        });
        site.form(ReserveForRequest.class, "Reserve money for a call", form -> {
            form.intro("Set money aside for a call whose cost is not yet known.")
                    .order("amount", "requestId");
            form.input("requestId")
                    .hint("Your later charge with this reference returns the reserve and bills the true cost.");
            form.input("expiresAt", "Expires").value(form.visit().now().plus(Duration.ofDays(1)));
            VaultAtHand vault = VaultAtHand.of(form);
            form.aside(VaultMoneyForms.balances(vault))
                    .will((command, effects) -> "%s will be set aside until %s, which leaves %s to spend."
                            .formatted(
                                    vault.money(command.amount()),
                                    form.show().time(command.expiresAt()),
                                    vault.money(
                                            effects.result(ReservedAmount.class).balance())))
                    .did((command, effects) -> "You reserved %s until %s."
                            .formatted(
                                    vault.money(command.amount()), form.show().time(command.expiresAt())));
        });
        site.form(ReleaseVaultReserve.class, "Release the reserve", form -> {
                    form.intro(
                            "Whoever made a reserve can release it at any time, and the vault's owner once it has expired.");
                    form.refusal(
                            VaultError.HoldNotExpired,
                            refusal -> "Only whoever made this reserve can release it before "
                                    + form.show().any("", refusal.values().get(1), Optional.empty()) + '.');
                    VaultAtHand vault = VaultAtHand.of(form);
                    pick(
                            form,
                            "Reserve",
                            () -> vault.query("/reserves", VaultReserveView.class).first(Picker.MOST).stream()
                                    .map(reserve -> new Choice(
                                            reserve.requestId(),
                                            reserve.requestId() + ", " + vault.money(reserve.amount())))
                                    .toList());
                    form.will((command, effects) ->
                                    "The %s reserved for “%s” will return to the vault's balance, unbilled."
                                            .formatted(
                                                    vault.money(effects.result(ReleasedAmount.class)
                                                            .amount()),
                                                    command.requestId()))
                            .did(
                                    (command, effects) -> vault.money(effects.result(ReleasedAmount.class)
                                                    .amount()) + " is back in the vault's balance.");
                })
                .unlisted();
        site.form(RefundRequest.class, "Refund the charge", VaultBillingForms::refund)
                .unlisted();
    }

    private static void charge(FormDesign<ChargeCalls> form) {
        form.intro("Bill the vault for calls to an API, at its present price.").input("calls", "Number of calls");
        form.input("requestId").hint(REFERENCE_HINT);
        form.input("maxAmount", "Refuse if it costs more than").folded(true);
        VaultAtHand vault = VaultAtHand.of(form);
        VaultSettingForms.pickApi(form, vault);
        form.aside(VaultMoneyForms.balances(vault))
                .will((command, effects) -> {
                    ChargedCalls charged = effects.result(ChargedCalls.class);
                    return "The vault will pay %s to %s for %s at %s, and keep %s."
                            .formatted(
                                    vault.money(charged.amount()),
                                    poolOf(vault),
                                    Words.count(charged.calls(), "call"),
                                    PriceList.inWords(
                                            vault.money(charged.price()), requireNonNullElse(charged.perCalls(), 1L)),
                                    vault.money(charged.balance()));
                })
                .did((command, effects) -> {
                    ChargedCalls charged = effects.result(ChargedCalls.class);
                    return "You charged %s for %s. The vault holds %s."
                            .formatted(
                                    vault.money(charged.amount()),
                                    Words.count(charged.calls(), "call"),
                                    vault.money(charged.balance()));
                });
    }

    private static void refund(FormDesign<RefundRequest> form) {
        form.intro("Return all that a charge took, from the revenue pool to the customer's vault.")
                .warn("A refund cannot be undone, and its reference cannot be billed again.");
        VaultAtHand vault = VaultAtHand.of(form);
        pick(
                form,
                "Charge",
                () -> vault.query("/requests", VaultRequestView.class).newestFirst().first(Picker.MOST).stream()
                        .filter(charge -> !charge.refunded())
                        .map(charge -> new Choice(
                                charge.requestId(),
                                "%s, %s (%s)"
                                        .formatted(
                                                VaultRequests.inWords(charge),
                                                vault.money(charge.amount()),
                                                charge.requestId())))
                        .toList());
        form.refusal(
                        CommonError.InsufficientFunds,
                        refusal -> new RefusalWords(form.visit(), RefundRequest.class, Optional.empty()).of(refusal)
                                + (refusal.format().endsWith("which holds %s.")
                                        ? " Top up the pool from its page first."
                                        : ""))
                .will((command, effects) -> {
                    RefundedRequest refund = effects.result(RefundedRequest.class);
                    return "Your pool will pay %s back to %s's vault for “%s” (%s)."
                            .formatted(
                                    vault.money(refund.amount()),
                                    form.show().name(vault.view().owner()),
                                    refund.requestId(),
                                    Words.lowered(VaultRequests.inWords(refund.apiId(), refund.calls())));
                })
                .did((command, effects) -> "You refunded %s to %s."
                        .formatted(
                                vault.money(
                                        effects.result(RefundedRequest.class).amount()),
                                Words.lowered(vault.name())));
    }
    /** A row's link names the request. Without one, it is picked. */
    private static void pick(FormDesign<?> form, String label, Supplier<List<Choice>> choices) {
        InputDesign input = form.input("requestId", label);
        if (form.visit().parameter("requestId").isEmpty()) {
            input.choices(choices.get());
        } else {
            input.hidden();
        }
    }

    private static String poolOf(VaultAtHand vault) {
        return Words.lowered(
                vault.visit().show().name(vault.view().revenuePool()).text());
    }
}
