package dev.bursar.server.offering;

import static dev.bursar.offering.api.OfferingRelation.ISSUER;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** What is fixed when an offering is created. The id also names an asset that only this offering uses. */
record Terms(String id, int decimals, boolean inUnits, long total, BigInteger cap, BigInteger funds) {
    static final String ISSUER = "ada";
    static final List<String> HOLDERS = List.of(ISSUER, "bo", "cy", "di", "ed");

    static Terms random(String id, Dice dice) {
        boolean inUnits = dice.oneIn(2);
        return new Terms(
                id,
                dice.oneOf(0, 2, 7, 18),
                inUnits,
                inUnits ? dice.oneOf(1L, 3L, 8L, 1_000_003L, Wire.MAX_COUNT) : 10_000,
                dice.oneIn(5) ? BigInteger.TWO.pow(dice.oneOf(20, 126)) : BigInteger.ZERO,
                dice.oneIn(3) ? BigInteger.TEN.pow(dice.oneOf(5, 20)) : Wire.MAX_AMOUNT);
    }

    String weightField() {
        return inUnits ? "units" : "shareBps";
    }

    BigInteger canonical(BigInteger amount) {
        return new BigDecimal(amount).movePointRight(7 - decimals).toBigInteger();
    }
}
