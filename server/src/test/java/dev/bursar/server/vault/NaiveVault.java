package dev.bursar.server.vault;

import java.util.HashMap;
import java.util.Map;

/** A vault with one API, which keeps every request and adds them up afresh. Each move returns its refusal, or null. */
final class NaiveVault {
    static final class Bill {
        final long amount;
        long countedCalls;
        boolean refunded;

        Bill(long amount, long calls) {
            this.amount = amount;
            this.countedCalls = calls;
        }
    }

    final Map<String, Bill> bills = new HashMap<>();
    long prepaid;
    long price;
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
        return prepaid - billed();
    }

    /** A deduct is a bill for no calls. */
    String bill(String request, long amount, long calls) {
        if (bills.containsKey(request)) {
            return "DuplicateRequestId";
        }
        if (calls > 0 && price == 0) {
            return "PriceNotSet";
        }
        if (calls > 0 && quota != null && count() + calls > quota) {
            return "LimitReached";
        }
        if (amount > balance()) {
            return "InsufficientFunds";
        }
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
