package dev.bursar.hold.query;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.table.Table;
import dev.bursar.hold.api.HoldId;
import dev.bursar.hold.api.HoldStatus;
import dev.bursar.hold.api.HoldView;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

/** @param hasShortfall whether an emergency withdrawal keeps it from paying anyone */
@Table(
        name = "payment_hold",
        key = "id",
        indexes = {
            "position",
            "status, position",
            "payer, position",
            "payee, position",
            "payer, status, position",
            "payee, status, position",
            "payer, payee, position",
            "status, hasShortfall, expiresAt"
        })
record HoldRow(
        HoldId id,
        long position,
        PartyId payer,
        PartyId payee,
        HoldStatus status,
        Instant expiresAt,
        boolean hasShortfall,
        HoldView hold) {
    static HoldRow of(HoldView hold, long position, boolean hasShortfall) {
        return new HoldRow(
                hold.id(), position, hold.payer(), hold.to(), hold.status(), hold.expiresAt(), hasShortfall, hold);
    }

    Amount left() {
        return hold.amount().minus(hold.captured()).minus(hold.released());
    }

    HoldRow afterPaying(Amount captured, Amount released) {
        HoldStatus next = left().equals(captured.plus(released)) ? HoldStatus.Closed : HoldStatus.Open;
        return of(
                new HoldView(
                        id,
                        payer,
                        payee,
                        hold.asset(),
                        hold.amount(),
                        hold.captured().plus(captured),
                        hold.released().plus(released),
                        next,
                        expiresAt,
                        hold.reference()),
                position,
                hasShortfall);
    }
}
