package dev.bursar.core.command.store;

import static dev.bursar.core.api.CommonError.StoreUnavailable;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import org.springframework.stereotype.Component;

/** Brings the store's secrets under this node's key, and stops the node writing once they are under another. */
@Component
public final class StoreEncryption {
    private static final int ROWS_PER_STEP = 500;

    private final EncryptedRows rows;
    private final Keyring keys;
    private final Index<EncryptionState> state;
    private boolean begun;

    StoreEncryption(EncryptedRows rows, Keyring keys, Indexes indexes) {
        this.rows = rows;
        this.keys = keys;
        this.state = indexes.privateIndex(EncryptionState.ROW, EncryptionState.class);
    }

    /** One step for the writer, committed by itself, so that the work takes bounded memory and survives a crash. True when done. */
    public boolean step() {
        EncryptionState stored = state.find(Key.NONE);
        keys.requireOpens(stored);
        begun = true;
        String key = keys.currentId();
        if (key == null) {
            return true;
        }
        if (stored == null || !stored.key().equals(key)) {
            state.put(Key.NONE, new EncryptionState(key, stored == null ? null : stored.key(), ""));
            return false;
        }
        if (stored.after() == null) {
            return true;
        }
        String reached = rows.rewriteAfter(stored.after(), ROWS_PER_STEP);
        state.put(Key.NONE, new EncryptionState(key, reached == null ? null : stored.previous(), reached));
        return false;
    }

    /** For when another node has written. If it has changed the key, this one would write secrets in clear or under the old. */
    public void requireStillOwn() {
        if (!begun) {
            return;
        }
        EncryptionState stored = state.find(Key.NONE);
        if (stored == null) {
            require(
                    keys.current() == null,
                    StoreUnavailable,
                    "The store has gone back to before it was encrypted. Restart this node.");
        } else {
            require(
                    stored.key().equals(keys.currentId()),
                    StoreUnavailable,
                    "Another node has encrypted the store's secrets with the key whose id is %s. Restart this node with that bursar.secrets.key.",
                    stored.key());
        }
    }
}
