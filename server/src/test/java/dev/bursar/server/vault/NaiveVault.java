package dev.bursar.server.vault;

import java.util.HashMap;
import java.util.Map;

/** A vault with one API, which keeps every request and adds them up afresh. Each move returns its refusal, or null. */
final class NaiveVault {
    static final class Bill {
        final long amount;
        final long calls;
        long countedCalls;
        boolean refunded;

        Bill(long amount, long calls) {
            this.amount = amount;
            this.calls = calls;
            this.countedCalls = calls;
        }
    }

    final Map<String, Bill> bills = new HashMap<>();
    final Map<String, Long> reserves = new HashMap<>();
    long prepaid;
    long price;
    boolean accepted;
    long callsAtSellersPrice;
    long sellersPrice;
    long perCalls = 1;

    Long quota;

    long billed() {
        return bills.values().stream()
                .filter(bill -> !bill.refunded)
                .mapToLong(bill -> bill.amount)
                .sum();
    }

    long count() {
        return bills.values().stream()
                .filter(bill -> !bill.refunded)
                .mapToLong(bill -> bill.countedCalls)
                .sum();
    }

    long balance() {
        return prepaid - billed() - reserved();
    }

    long reserved() {
        return reserves.values().stream().mapToLong(amount -> amount).sum();
    }

    long netCalls() {
        return bills.values().stream()
                .filter(bill -> !bill.refunded)
                .mapToLong(bill -> bill.calls)
                .sum();
    }

    void sellerSets(long newPrice, long newPerCalls) {
        if (newPrice != sellersPrice || newPerCalls != perCalls) {
            callsAtSellersPrice = 0;
        }
        sellersPrice = newPrice;
        perCalls = newPerCalls;
    }

    /** It keeps no carry: a charge costs what it adds to the cost of all the calls at this price. */
    String charge(String request, long calls) {
        if (!paysSellersPrice()) {
            return bill(request, price * calls, calls);
        }
        long all = callsAtSellersPrice + calls;
        String refusal =
                bill(request, sellersPrice * all / perCalls - sellersPrice * callsAtSellersPrice / perCalls, calls);
        if (refusal == null) {
            callsAtSellersPrice = all;
        }
        return refusal;
    }

    private boolean paysSellersPrice() {
        return accepted && sellersPrice > 0;
    }

    String reserve(String request, long amount) {
        if (bills.containsKey(request) || reserves.containsKey(request)) {
            return "DuplicateRequestId";
        }
        if (amount > balance()) {
            return "InsufficientFunds";
        }
        reserves.put(request, amount);
        return null;
    }

    String release(String request) {
        return reserves.remove(request) == null ? "RequestNotFound" : null;
    }

    /** A deduct is a bill for no calls. */
    String bill(String request, long amount, long calls) {
        if (bills.containsKey(request)) {
            return "DuplicateRequestId";
        }
        if (calls > 0 && price == 0 && !paysSellersPrice()) {
            return "PriceNotSet";
        }
        if (calls > 0 && quota != null && count() + calls > quota) {
            return "LimitReached";
        }
        if (amount > balance() + reserves.getOrDefault(request, 0L)) {
            return "InsufficientFunds";
        }
        reserves.remove(request);
        bills.put(request, new Bill(amount, calls));
        return null;
    }

    String refund(String request, long inPool) {
        Bill bill = bills.get(request);
        if (bill == null) {
            return "RequestNotFound";
        }
        if (bill.refunded) {
            return "AlreadyRefunded";
        }
        bill.refunded = bill.amount <= inPool;
        return bill.refunded ? null : "InsufficientFunds";
    }

    String withdraw(long amount) {
        if (amount > balance()) {
            return "InsufficientFunds";
        }
        prepaid -= amount;
        return null;
    }

    void reset() {
        bills.values().forEach(bill -> bill.countedCalls = 0);
    }
}
