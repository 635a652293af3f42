package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record PoolPositionView(
        PartyId party,
        Amount shares,
        Amount staked,
        Amount exposure,
        BigInteger deposited,
        BigInteger withdrawn,
        BigInteger slashed,
        @Nullable Instant lockedUntil,
        Amount value,
        Amount available,
        BigInteger yield,
        boolean canVouch) {}
