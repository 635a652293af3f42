package dev.bursar.vault.imports;

import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.server.imports.ImportGuide;
import dev.bursar.vault.api.VaultView;

final class UsageGuide implements ImportGuide {
    private static final int MOST_VAULTS = 20;

    @Override
    public String title() {
        return "API usage";
    }

    @Override
    public String contents() {
        return "A row for each charge, with the vault, the API, the number of calls and perhaps a request id. Each vault pays for its calls.";
    }

    @Override
    public boolean isFor(Visit visit) {
        return visit
                .query("/vaults", VaultView.class)
                .with("owner", visit.readsEverything() ? visit.party() : null)
                .first(MOST_VAULTS)
                .stream()
                .anyMatch(vault -> visit.is(vault.owner()) || visit.is(vault.allowedDepositor()));
    }

    @Override
    public Action onward(Visit visit) {
        return Action.link("See the vaults", "/vaults");
    }

    @Override
    public String reworded(Visit visit, String text) {
        return text.replace("Send set-price first.", "Set one on the vault's page first.")
                .replace(", 2^53-1", "");
    }
}
