package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.ATLAS;
import static dev.bursar.server.demo.Cast.HARBOR;
import static dev.bursar.server.demo.Cast.PIXEL;
import static dev.bursar.server.demo.Cast.RAJ;
import static dev.bursar.server.demo.Stage.cents;

import java.util.List;

/** Atlas meters its customers' calls out of their vaults, which they top up each quarter. */
final class VaultPlot implements Plot {
    private static final List<Vault> VAULTS = List.of(
            new Vault("pixel-routing", PIXEL, "route", 4, 21_000),
            new Vault("pixel-geocoding", PIXEL, "geocode", 1, 34_000),
            new Vault("harbor-routing", HARBOR, "route", 4, 9_000));

    private record Vault(String id, Cast owner, String api, long price, long monthlyCalls) {
        String path(String verb) {
            return "vaults/" + id + "/" + verb;
        }

        long topUp() {
            return price * monthlyCalls * 4;
        }
    }

    @Override
    public void begin(Stage stage) {
        stage.fund(PIXEL, "USD", cents(25_000));
        stage.post(ATLAS, "revenue-pools", "{'id': 'atlas-api', 'asset': 'USD'}");
        for (Vault vault : VAULTS) {
            stage.post(
                    vault.owner(),
                    "vaults",
                    "{'id': '%s', 'asset': 'USD', 'revenuePool': 'atlas-api', 'initialBalance': %d}",
                    vault.id(),
                    vault.topUp());
            stage.post(vault.owner(), vault.path("set-allowed-depositor"), "{'depositor': '%s'}", ATLAS);
            stage.post(ATLAS, vault.path("set-price"), "{'apiId': '%s', 'price': %d}", vault.api(), vault.price());
            stage.post(vault.owner(), vault.path("set-low-balance"), "{'amount': %d}", vault.topUp() / 3);
        }
        stage.post(ATLAS, "revenue-pools/atlas-api/set-price", "{'apiId': 'tiles', 'price': 3, 'perCalls': 100}");
        stage.post(PIXEL, "vaults/pixel-routing/accept-prices");
    }

    @Override
    public void month(Stage stage, int month) {
        for (Vault vault : VAULTS) {
            long calls = vault.monthlyCalls() * (95 + 4L * month) / 100;
            stage.post(
                    ATLAS,
                    vault.path("charge"),
                    "{'apiId': '%s', 'calls': %d, 'requestId': 'usage-%d'}",
                    vault.api(),
                    calls,
                    month);
            if (month % 3 == 0 && month < 12) {
                stage.post(vault.owner(), vault.path("deposit"), "{'amount': %d}", vault.topUp());
            }
        }
        stage.post(ATLAS, "vaults/pixel-routing/charge", "{'apiId': 'tiles', 'calls': %d}", 12_345 + month);
        if (month == 1) {
            stage.post(
                    ATLAS,
                    "vaults/pixel-routing/reserve",
                    "{'requestId': 'fleet-plan', 'amount': %d, 'expiresAt': '%s'}",
                    cents(50),
                    stage.inDays(1));
            stage.post(ATLAS, "vaults/pixel-routing/deduct", "{'requestId': 'fleet-plan', 'amount': %d}", cents(12));
        }
        if (month == 5) {
            stage.fund(ATLAS, "USD", cents(100));
            stage.post(ATLAS, "revenue-pools/atlas-api/deposit", "{'amount': %d}", cents(100));
            stage.post(ATLAS, "vaults/pixel-geocoding/refund", "{'requestId': 'usage-5'}");
        }
        if (month % 3 == 0) {
            stage.post(ATLAS, "revenue-pools/atlas-api/distribute", "{'to': '%s', 'amount': %d}", RAJ, cents(3_500));
        }
    }
}
