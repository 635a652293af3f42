package dev.bursar.server.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.proof.tree.MerkleProofs;
import dev.bursar.proof.tree.TreeHash;
import dev.bursar.server.support.Failure;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An event's line, so that a person can read it, and below it a c2sp.org/tlog-proof for that line. */
public record EventReceipt(String line, long position, List<String> hashes, String checkpoint) {
    /** More than all the events of one request. */
    private static final int MOST_BYTES = 65 << 20;

    private static final String HEADER = "c2sp.org/tlog-proof@v1";
    private static final Pattern FORM = Pattern.compile("([^\n]+)\n" + Pattern.quote(HEADER)
            + "\nindex (0|[1-9][0-9]{0,17})\n((?:" + TreeHash.BASE64 + "\n){0,64})\n");

    public static EventReceipt read(Path file) {
        return read(BoundedText.of(file, MOST_BYTES));
    }

    static EventReceipt read(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.lookingAt()) {
            throw new Failure("This is not a receipt as /v1/audit/receipt sends it. Even its line ends must be kept.");
        }
        return new EventReceipt(
                parts.group(1),
                Long.parseLong(parts.group(2)) + 1,
                parts.group(3).lines().toList(),
                text.substring(parts.end()));
    }

    /** Says what the receipt proves, and fails if it proves nothing. */
    public String check(VerifierKey key) {
        TreeHead head = TreeHead.open(checkpoint, key, "The receipt's checkpoint");
        List<TreeHash> proof = hashes.stream().map(TreeHash::read).toList();
        if (!MerkleProofs.provesInclusion(
                TreeHash.ofLeaf(line.getBytes(UTF_8)), position - 1, head.size(), head.root(), proof)) {
            throw new Failure("The receipt is false: its event and its proof do not lead to the signed root.");
        }
        return "This is event " + position + " of the " + head.size() + " that " + key.name() + " has signed for:";
    }

    String text() {
        return line + '\n' + HEADER + "\nindex " + (position - 1) + '\n'
                + hashes.stream().map(hash -> hash + '\n').collect(Collectors.joining()) + '\n' + checkpoint;
    }
}
