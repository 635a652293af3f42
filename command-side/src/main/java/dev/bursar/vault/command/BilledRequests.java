package dev.bursar.vault.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.vault.api.VaultError.AlreadyRefunded;
import static dev.bursar.vault.api.VaultError.DuplicateRequestId;
import static dev.bursar.vault.api.VaultError.RequestNotFound;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Selective;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.ApiMeter;
import dev.bursar.vault.api.VaultCommand.OfRequest;
import dev.bursar.vault.api.VaultEvent.UsageBilled;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Every request id that a vault has taken. There is a row for each, for ever, so rows are small and never cached. An
 * open reserve lies in its id's row, so that a deduct finds it without reading another.
 */
@Component
@Selective
final class BilledRequests implements Indexer, LookAhead {
    private static final int LONGEST_ID = 128;

    /** {@code amount} is what is left to refund: all of it, or nothing. Only a charge has calls, even one of 0. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Billed(
            Amount amount,
            @Nullable CountedCalls calls,
            @Nullable OpenReserve reserve) {
        static final Billed REFUNDED = new Billed(Amount.ZERO, null, null);
    }

    record OpenReserve(PartyId maker, Amount amount, Instant expiresAt) {}

    /** {@code resets} is that of the API's meter at the time of the charge. */
    record CountedCalls(Label apiId, long number, long resets) {
        /** The count without these calls. A reset since the charge has already taken them out. */
        long takenFrom(ApiMeter meter) {
            return meter.resets() == resets ? meter.count() - number : meter.count();
        }
    }

    private final Index<Billed> requests;
    private final ApiMeters meters;

    BilledRequests(Indexes indexes, ApiMeters meters) {
        this.requests = indexes.uncachedIndex("request", Billed.class);
        this.meters = meters;
    }

    void requireFresh(VaultId vault, @Nullable String requestId) {
        if (requestId != null) {
            Limits.requireLength(requestId, 1, LONGEST_ID, InvalidValue, "requestId");
            Billed taken = requests.find(Key.of(vault, requestId));
            require(
                    taken == null,
                    DuplicateRequestId,
                    "%s has already %s the request %s.",
                    vault,
                    taken == null || taken.reserve() == null ? "been billed for" : "reserved for",
                    Binder.quote(requestId));
        }
    }

    /** Refuses an id that the caller may not bill, and returns the caller's reserve for it, if there is one. */
    @Nullable
    OpenReserve requireBillable(VaultId vault, @Nullable String requestId, Caller caller) {
        if (requestId == null) {
            return null;
        }
        OpenReserve reserve = findReserve(vault, requestId);
        if (reserve == null) {
            requireFresh(vault, requestId);
        } else {
            require(
                    caller.is(reserve.maker()),
                    Unauthorized,
                    "Only whoever made the reserve for %s may use that request id.",
                    Binder.quote(requestId));
        }
        return reserve;
    }

    @Nullable
    OpenReserve findReserve(VaultId vault, String requestId) {
        Billed row = requests.find(Key.of(vault, requestId));
        return row == null ? null : row.reserve();
    }

    void putReserve(VaultId vault, String requestId, OpenReserve reserve) {
        requests.put(Key.of(vault, requestId), new Billed(Amount.ZERO, null, reserve));
    }

    void removeReserve(VaultId vault, String requestId) {
        requests.remove(Key.of(vault, requestId));
    }

    Billed refundable(VaultId vault, String requestId) {
        Billed row = requests.find(Key.of(vault, requestId));
        Object quoted = Binder.quote(requestId);
        Billed request = Refusal.unlessNull(
                row == null || row.reserve() != null ? null : row,
                RequestNotFound,
                "%s has not been billed for a request %s.",
                vault,
                quoted);
        require(!request.equals(Billed.REFUNDED), AlreadyRefunded, "The request %s has already been refunded.", quoted);
        return request;
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof OfRequest request && request.requestId() != null) {
            requests.expect(Key.of(request.id(), request.requestId()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof UsageBilled e && e.requestId() != null) {
            VaultId vault = new VaultId(stamp.sourceId());
            CountedCalls calls = e instanceof VaultCharged charge
                    ? new CountedCalls(
                            charge.apiId(),
                            charge.calls(),
                            meters.of(vault, charge.apiId()).resets())
                    : null;
            requests.put(Key.of(vault, e.requestId()), new Billed(e.amount(), calls, null));
        } else if (event instanceof VaultRefunded e) {
            requests.put(Key.of(stamp.sourceId(), e.requestId()), Billed.REFUNDED);
        }
    }
}
