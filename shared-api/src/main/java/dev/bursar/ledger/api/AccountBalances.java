package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import java.util.Map;

public record AccountBalances(Account id, Map<String, Amount> balances, Map<String, Integer> decimals) {}
