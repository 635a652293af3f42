package dev.bursar.server.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.proof.tree.MerkleProofs;
import dev.bursar.proof.tree.TreeHash;
import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * Holds a log to what it has signed before.
 *
 * @param state holds the last checkpoint that was accepted, as it was sent
 */
public record Witness(RemoteLog log, VerifierKey key, Path state) {
    /** Says what it found. A failure leaves the state as it was, so the next look fails too. */
    public String look() {
        // A file that is empty was made by the user: none that is saved here can be.
        String saved = Files.notExists(state) ? "" : BoundedText.of(state, SignedNote.MOST_BYTES);
        TreeHead before = saved.isEmpty() ? null : TreeHead.open(saved, key, "The checkpoint saved in " + state);
        String checkpoint = log.checkpoint();
        TreeHead now = TreeHead.open(checkpoint, key, "The server's checkpoint");
        if (before != null) {
            requireGrown(before, now);
        }
        save(checkpoint);
        return before == null
                ? "Saved a first checkpoint of " + key.name() + ", at " + now.size() + " events."
                : key.name() + " is consistent from " + before.size() + " to " + now.size() + " events.";
    }

    private void requireGrown(TreeHead before, TreeHead now) {
        if (now.size() < before.size()) {
            throw new Failure(
                    "The log was cut short: it had " + before.size() + " events, and has " + now.size() + ".");
        }
        List<TreeHash> proof = now.size() == before.size() ? List.of() : log.consistency(before.size(), now.size());
        if (!MerkleProofs.provesConsistency(before.size(), before.root(), now.size(), now.root(), proof)) {
            throw new Failure("The log was rewritten: its " + now.size() + " events do not begin with the "
                    + before.size() + " that it signed before.");
        }
    }

    private void save(String checkpoint) {
        try {
            Path draft = Files.createTempFile(state.toAbsolutePath().resolveSibling("."), ".witness-", null);
            try {
                Files.write(draft, checkpoint.getBytes(UTF_8), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(draft, state, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new Failure("Cannot save the checkpoint in " + state + ". Its folder must exist and be writable.", e);
        }
    }
}
