package dev.bursar.vault.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.vault.api.VaultError.HoldNotExpired;
import static dev.bursar.vault.api.VaultError.RequestNotFound;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.VaultCommand.ReleaseVaultReserve;
import dev.bursar.vault.api.VaultCommand.ReserveForRequest;
import dev.bursar.vault.api.VaultEvent.VaultReserveReleased;
import dev.bursar.vault.api.VaultEvent.VaultReserved;
import dev.bursar.vault.api.VaultResult.ReleasedAmount;
import dev.bursar.vault.api.VaultResult.ReservedAmount;
import dev.bursar.vault.command.BilledRequests.OpenReserve;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;

/** Money set aside for calls whose cost is not yet known. */
final class Reserving {
    @CommandHandler
    ReservedAmount handle(ReserveForRequest command, Vault vault, BilledRequests requests, Ledger ledger, Instant now) {
        Amount amount = command.amount();
        Instant expiresAt = command.expiresAt();
        amount.requirePositive("amount");
        requests.requireFresh(command.id(), command.requestId());
        require(
                now.isBefore(expiresAt),
                InvalidValue,
                "%s must be after %s, but is %s.",
                field("expiresAt"),
                now,
                expiresAt);

        Amount balance = vault.balance(ledger).minus(amount);
        apply(new VaultReserved(
                command.requestId(), amount, expiresAt, balance, vault.pay(vault.reserveAccount(), amount)));
        return new ReservedAmount(command.requestId(), amount, expiresAt, balance);
    }

    @CommandHandler
    ReleasedAmount handle(
            ReleaseVaultReserve command, Vault vault, BilledRequests requests, Caller caller, Instant now) {
        Object quoted = Binder.quote(command.requestId());
        OpenReserve reserve = Refusal.unlessNull(
                requests.findReserve(command.id(), command.requestId()),
                RequestNotFound,
                "%s has no open reserve for a request %s.",
                command.id(),
                quoted);
        if (!caller.is(reserve.maker())) {
            require(
                    caller.is(vault.state().owner()) || caller.is(PartyId.SYSTEM),
                    Unauthorized,
                    "Only whoever made the reserve for %s, or the vault's owner, may release it.",
                    quoted);
            require(
                    !now.isBefore(reserve.expiresAt()),
                    HoldNotExpired,
                    "Only whoever made the reserve for %s can release it before %s, and it is %s.",
                    quoted,
                    reserve.expiresAt(),
                    now);
        }

        release(vault, command.requestId(), reserve);
        return new ReleasedAmount(command.requestId(), reserve.amount());
    }

    static void release(Vault vault, String requestId, OpenReserve reserve) {
        apply(new VaultReserveReleased(
                requestId, reserve.amount(), vault.take(vault.reserveAccount(), reserve.amount())));
    }
}
