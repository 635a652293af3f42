package dev.bursar.server.proof;

import dev.bursar.proof.command.LogKey;
import dev.bursar.proof.tree.TreeHash;
import dev.bursar.server.support.Failure;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a checkpoint says, in the format of c2sp.org/tlog-checkpoint. Bursar's log is never empty. */
record TreeHead(long size, TreeHash root) {
    private static final Pattern FORM = Pattern.compile("([^\n]+)\n([1-9][0-9]{0,17})\n(" + TreeHash.BASE64 + ")\n");

    /** Extension lines are ignored. {@code what} names the checkpoint at the start of a sentence. */
    static TreeHead open(String checkpoint, VerifierKey key, String what) {
        Matcher lines = FORM.matcher(SignedNote.open(checkpoint, key, what));
        if (!lines.lookingAt() || !lines.group(1).equals(key.name())) {
            throw new Failure(what + " does not give the origin, size and root of " + key.name() + ".");
        }
        return new TreeHead(Long.parseLong(lines.group(2)), TreeHash.read(lines.group(3)));
    }

    String signedBy(LogKey key) {
        return SignedNote.sign(key.origin() + '\n' + size + '\n' + root.base64() + '\n', key);
    }
}
