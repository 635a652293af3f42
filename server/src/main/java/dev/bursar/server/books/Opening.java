package dev.bursar.server.books;

import dev.bursar.core.command.store.StoreEncryption;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.governance.command.Access;
import dev.bursar.governance.command.Genesis;
import dev.bursar.server.store.AdminKey;
import dev.bursar.server.support.Failure;
import org.springframework.stereotype.Component;

/** Begins the log of a new store, holds an old one to being a sandbox or not, and encrypts the secrets of either. */
@Component
public final class Opening {
    private final CommandSide commands;
    private final Genesis genesis;
    private final Access access;
    private final StoreEncryption encryption;

    Opening(CommandSide commands, Genesis genesis, Access access, StoreEncryption encryption) {
        this.commands = commands;
        this.genesis = genesis;
        this.access = access;
        this.encryption = encryption;
    }

    public void open(boolean sandbox, AdminKey adminKey) {
        // The key is fetched under the log's lock, so that of two nodes on an empty store only one makes a key.
        boolean isSandbox = commands.asWriter(() -> {
            genesis.begin(sandbox, adminKey::provide);
            return access.installation().isSandbox();
        });
        if (isSandbox != sandbox) {
            throw new Failure("This store was " + (isSandbox ? "" : "not ")
                    + "created as a sandbox. Start it with --bursar.sandbox=" + isSandbox + ", or use another store.");
        }
        boolean encrypted = false;
        while (!encrypted) {
            encrypted = commands.asWriter(encryption::step);
        }
    }
}
