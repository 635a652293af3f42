package dev.bursar.bank.api;

import java.util.Locale;

/** How the names of bank accounts are compared. */
public final class AccountNumbers {
    private AccountNumbers() {}

    public static String normalised(String account) {
        return account.replaceAll("[\\s\\h]", "").toUpperCase(Locale.ROOT);
    }
}
