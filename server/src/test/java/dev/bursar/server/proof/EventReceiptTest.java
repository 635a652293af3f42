package dev.bursar.server.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.proof.command.LogKey;
import dev.bursar.proof.tree.MerkleProofs;
import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventReceiptTest {
    private static final WholeTree TREE = new WholeTree(List.of("one", "two", "Zoë paid 3", "four", "five"));

    private final LogKey signer = LogKey.generate();
    private final VerifierKey key = VerifierKey.of(signer);
    private final String checkpoint = TREE.head().signedBy(signer);
    private final String receipt =
            new EventReceipt("Zoë paid 3", 3, TREE.hashes(MerkleProofs.inclusion(2, 5)), checkpoint).text();

    @Test
    void theExampleOfGosNotePackageOpens() {
        String text = """
                If you think cryptography is the answer to your problem,
                then you don't know what your problem is.
                """;
        String signature =
                "\n— PeterNeumann x08go/ZJkuBS9UG/SffcvIAQxVBtiFupLLr8pAcElZInNIuGUgYN1FFYC2pZSNXgKvqfqdngotpRZb6KE6RyyBwJnAM=\n";
        VerifierKey his = VerifierKey.read("PeterNeumann+c74f20a3+ARpc2QcUPDhMQegwxbzhKqiBfsVkmqq/LDE4izWy10TW");

        assertThat(SignedNote.open(text + signature, his, "It")).isEqualTo(text);
    }

    @Test
    void aReceiptIsItsLineAndThenATlogProof() {
        assertThat(receipt)
                .startsWith("Zoë paid 3\nc2sp.org/tlog-proof@v1\nindex 2\n")
                .endsWith("=\n\n" + checkpoint);
        assertThat(EventReceipt.read(receipt).check(key)).contains("event 3 of the 5", signer.origin());
    }

    @Test
    void noCharacterOfItCanBeChangedAndNoneCutOff() {
        for (int at = 0; at < receipt.length(); at++) {
            String start = receipt.substring(0, at);
            String changed = start + (char) (receipt.charAt(at) + 1) + receipt.substring(at + 1);
            for (String spoilt : List.of(start, changed)) {
                assertThatThrownBy(() -> EventReceipt.read(spoilt).check(key), "%s", spoilt)
                        .isInstanceOf(Failure.class);
            }
        }
    }

    @Test
    void othersSignaturesAreIgnoredAndDoNotCount() {
        LogKey other = LogKey.generate();
        LogKey namesake = new LogKey(signer.origin(), other.publicKey(), other.privateKey());
        String forged = TREE.head().signedBy(namesake);

        assertThat(TreeHead.open(checkpoint + forged.substring(forged.indexOf('—')), key, "It"))
                .isEqualTo(TREE.head());
        assertThatThrownBy(() -> TreeHead.open(forged, key, "It")).hasMessage("It has no signature by this key.");
    }

    @Test
    void aCheckpointOfAnotherOriginIsRefused() {
        String note = SignedNote.sign("elsewhere\n5\n" + TREE.head().root() + "\n", signer);

        assertThatThrownBy(() -> TreeHead.open(note, key, "It")).hasMessageContaining("does not give the origin");
    }

    @Test
    void aFaultyKeyIsRefusedWithoutBeingRepeated() {
        assertThat(VerifierKey.read(key.text() + "\n").text()).isEqualTo(key.text());
        for (String faulty : List.of("bsr_secret", "x" + key.text(), key.text() + "A")) {
            assertThatThrownBy(() -> VerifierKey.read(faulty))
                    .hasMessageContaining("not a whole verifier key")
                    .hasMessageNotContaining(faulty);
        }
    }

    @Test
    void aFileThatIsNoReceiptSaysWhy(@TempDir Path folder) throws IOException {
        Path binary = Files.write(folder.resolve("binary"), new byte[] {-1});
        Path mailed = Files.writeString(folder.resolve("mailed"), receipt.replace("\n", "\r\n"));

        assertThatThrownBy(() -> EventReceipt.read(folder.resolve("none"))).hasMessageContaining("There is no file");
        assertThatThrownBy(() -> EventReceipt.read(folder)).hasMessageContaining("Cannot read");
        assertThatThrownBy(() -> EventReceipt.read(binary)).hasMessageContaining("not UTF-8");
        assertThatThrownBy(() -> EventReceipt.read(mailed)).hasMessageContaining("line ends");
    }
}
