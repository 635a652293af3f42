package dev.bursar.vault.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.Overflow;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.vault.api.VaultError.LimitReached;
import static dev.bursar.vault.api.VaultError.PriceNotSet;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.vault.api.ApiMeter;
import dev.bursar.vault.api.VaultCommand.ChargeCalls;
import dev.bursar.vault.api.VaultCommand.Deduct;
import dev.bursar.vault.api.VaultCommand.RefundRequest;
import dev.bursar.vault.api.VaultEvent.VaultDeducted;
import dev.bursar.vault.api.VaultResult.ChargedCalls;
import dev.bursar.vault.api.VaultResult.Deduction;
import dev.bursar.vault.api.VaultResult.RefundedRequest;
import dev.bursar.vault.command.BilledRequests.Billed;
import dev.bursar.vault.command.BilledRequests.CountedCalls;
import org.axonframework.commandhandling.CommandHandler;

/** Usage, metered out of a vault into its pool, and refunds of it. */
final class Billing {
    @CommandHandler
    Deduction handle(Deduct command, Vault vault, BilledRequests requests, Ledger ledger) {
        Amount amount = command.amount();
        amount.requirePositive("amount");
        requests.requireFresh(command.id(), command.requestId());

        Amount balance = vault.balance(ledger).minus(amount);
        apply(new VaultDeducted(amount, command.requestId(), balance, vault.pay(vault.poolAccount(), amount)));
        return new Deduction(amount, command.requestId(), balance);
    }

    @CommandHandler
    ChargedCalls handle(ChargeCalls command, Vault vault, BilledRequests requests, ApiMeters meters, Ledger ledger) {
        Label api = command.apiId();
        long calls = command.calls();
        Limits.requireAtLeast(calls, 1, InvalidValue, "calls");
        requests.requireFresh(command.id(), command.requestId());
        ApiMeter meter = meters.of(command.id(), api);
        Amount price = Refusal.unlessNull(meter.price(), PriceNotSet, "%s has no price. Send set-price first.", api);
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
        Amount amount = price.times(calls);

        ChargedCalls charged = new ChargedCalls(
                api,
                calls,
                price,
                amount,
                command.requestId(),
                count,
                vault.balance(ledger).minus(amount));
        apply(charged.with(vault.pay(vault.poolAccount(), amount)));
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
}
