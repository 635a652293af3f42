package dev.bursar.vault.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultId;

public final class VaultModule {
    private VaultModule() {}

    public static void addTo(Assembly assembly) {
        Indexes indexes = assembly.indexes();
        assembly.addRelations(VaultId.class, assembly.add(new RevenuePools(indexes)));
        assembly.add(new BilledRequests(indexes, assembly.add(new ApiMeters(indexes))));
        assembly.add(new MetadataTexts(indexes));
        assembly.addAggregate(RevenuePoolId.class, RevenuePool.class, RevenuePool::new);
        assembly.addAggregate(VaultId.class, Vault.class, Vault::new);
    }
}
