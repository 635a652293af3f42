package dev.bursar.ledger.api;

import java.math.BigInteger;

/** The summaries of all accounts of one kind, added up. */
public record KindMovement(
        String kind, AssetId asset, BigInteger opening, BigInteger moneyIn, BigInteger moneyOut, BigInteger closing) {}
