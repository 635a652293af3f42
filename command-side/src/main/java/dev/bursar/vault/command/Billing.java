package dev.bursar.vault.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.Overflow;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.vault.api.VaultError.LimitReached;
import static dev.bursar.vault.api.VaultError.PriceNotSet;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.vault.api.ApiMeter;
import dev.bursar.vault.api.SellerPrice;
import dev.bursar.vault.api.SellerPrice.CallsCost;
import dev.bursar.vault.api.VaultCommand.ChargeCalls;
import dev.bursar.vault.api.VaultCommand.Deduct;
import dev.bursar.vault.api.VaultCommand.RefundRequest;
import dev.bursar.vault.api.VaultEvent.VaultBalanceLow;
import dev.bursar.vault.api.VaultEvent.VaultDeducted;
import dev.bursar.vault.api.VaultResult.ChargedCalls;
import dev.bursar.vault.api.VaultResult.Deduction;
import dev.bursar.vault.api.VaultResult.RefundedRequest;
import dev.bursar.vault.command.BilledRequests.Billed;
import dev.bursar.vault.command.BilledRequests.CountedCalls;
import dev.bursar.vault.command.BilledRequests.OpenReserve;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;

/** Usage, metered out of a vault into its pool, and refunds of it. */
final class Billing {
    @CommandHandler
    Deduction handle(Deduct command, Vault vault, Caller caller, BilledRequests requests, Ledger ledger) {
        Amount amount = command.amount();
        amount.requirePositive("amount");
        OpenReserve reserve = requests.requireBillable(command.id(), command.requestId(), caller);

        returnReserve(vault, command.requestId(), reserve);
        Amount balance = vault.balance(ledger).minus(amount);
        apply(new VaultDeducted(amount, command.requestId(), balance, vault.pay(vault.poolAccount(), amount)));
        warnIfLow(vault, amount, balance);
        return new Deduction(amount, command.requestId(), balance);
    }

    @CommandHandler
    ChargedCalls handle(
            ChargeCalls command,
            Vault vault,
            Caller caller,
            BilledRequests requests,
            ApiMeters meters,
            SellerPrices prices,
            Ledger ledger) {
        Label api = command.apiId();
        long calls = command.calls();
        Limits.requireAtLeast(calls, 1, InvalidValue, "calls");
        OpenReserve reserve = requests.requireBillable(command.id(), command.requestId(), caller);
        ApiMeter meter = meters.of(command.id(), api);
        SellerPrice sellers =
                prices.holdFor(command.id()) ? prices.find(vault.state().revenuePool(), api) : null;
        Amount price = Refusal.unlessNull(
                sellers == null ? meter.price() : sellers.price(),
                PriceNotSet,
                "%s has no price. Send set-price first.",
                api);
        long count = meter.count() + calls;
        require(
                meter.quota() == null || count <= meter.quota(),
                LimitReached,
                "%s has had %d calls, and %d more would pass its quota of %d.",
                api,
                meter.count(),
                calls,
                meter.quota());
        require(count <= Limits.MAX_COUNT, Overflow, "The count of %s would pass the largest count, 2^53-1.", api);
        CallsCost cost = sellers == null ? null : sellers.cost(meters.carryOf(command.id(), api), calls);
        Amount amount = cost == null ? price.times(calls) : cost.amount();
        requireWithinMax(amount, command.maxAmount(), vault.state().asset());

        returnReserve(vault, command.requestId(), reserve);
        Amount balance = vault.balance(ledger).minus(amount);
        ChargedCalls charged = new ChargedCalls(
                api,
                calls,
                price,
                amount,
                command.requestId(),
                count,
                balance,
                sellers == null ? null : sellers.perCalls(),
                cost == null ? null : cost.carry());
        apply(charged.with(vault.pay(vault.poolAccount(), amount)));
        warnIfLow(vault, amount, balance);
        return charged;
    }

    @CommandHandler
    RefundedRequest handle(
            RefundRequest command, Vault vault, BilledRequests requests, ApiMeters meters, Ledger ledger) {
        String requestId = command.requestId();
        Billed request = requests.refundable(command.id(), requestId);

        Amount amount = request.amount();
        Amount balance = vault.balanceAfterTaking(vault.poolAccount(), amount, ledger);
        CountedCalls calls = request.calls();
        RefundedRequest refunded = calls == null
                ? new RefundedRequest(requestId, amount, null, null, null, balance)
                : new RefundedRequest(
                        requestId,
                        amount,
                        calls.apiId(),
                        calls.number(),
                        calls.takenFrom(meters.of(command.id(), calls.apiId())),
                        balance);
        apply(refunded.with(vault.take(vault.poolAccount(), amount)));
        return refunded;
    }

    private static void requireWithinMax(Amount amount, @Nullable Amount max, AssetId asset) {
        if (max != null) {
            require(
                    amount.isAtMost(max),
                    InvalidAmount,
                    "%s is %s, but the calls cost %s.",
                    field("maxAmount"),
                    asset.amount(max),
                    asset.amount(amount));
        }
    }

    private static void returnReserve(Vault vault, @Nullable String requestId, @Nullable OpenReserve reserve) {
        if (requestId != null && reserve != null) {
            Reserving.release(vault, requestId, reserve);
        }
    }

    private static void warnIfLow(Vault vault, Amount taken, Amount balance) {
        Amount mark = vault.lowBalance();
        if (mark != null && !balance.isAtLeast(mark) && balance.plus(taken).isAtLeast(mark)) {
            apply(new VaultBalanceLow(balance));
        }
    }
}
