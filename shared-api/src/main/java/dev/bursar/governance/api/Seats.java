package dev.bursar.governance.api;

import static dev.bursar.governance.api.GovernanceError.OwnerNotFound;

import dev.bursar.core.api.Refusal;
import dev.bursar.governance.api.MultisigEvent.OwnerAdded;
import dev.bursar.governance.api.MultisigEvent.OwnerRemoved;
import dev.bursar.governance.api.MultisigEvent.OwnerRotated;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The multisig's owners, in order. No seat's number is given out twice, so the approvals of an owner who has left
 * neither revive if it returns nor pass to its successor.
 */
public record Seats(List<Seat> taken, long lastNumber) {
    public record Seat(PartyId owner, long number) {}

    static Seats of(List<PartyId> owners) {
        return new Seats(
                IntStream.range(0, owners.size())
                        .mapToObj(index -> new Seat(owners.get(index), index + 1L))
                        .toList(),
                owners.size());
    }

    Seats after(MultisigEvent event) {
        List<Seat> seats = new ArrayList<>(taken);
        long next = lastNumber + 1;
        if (event instanceof OwnerAdded e) {
            seats.add(new Seat(e.owner(), next));
        } else if (event instanceof OwnerRotated e) {
            seats.set(seats.indexOf(heldBy(e.oldOwner())), new Seat(e.newOwner(), next));
        } else if (event instanceof OwnerRemoved e) {
            seats.remove(heldBy(e.owner()));
            return new Seats(List.copyOf(seats), lastNumber);
        }
        return new Seats(List.copyOf(seats), next);
    }

    public Seat heldBy(PartyId owner) {
        return taken.stream()
                .filter(seat -> seat.owner().equals(owner))
                .findFirst()
                .orElseThrow(() -> new Refusal(OwnerNotFound, "%s is no owner of the multisig.", owner));
    }
}
