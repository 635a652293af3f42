package dev.bursar.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.server.proof.EventReceipt;
import dev.bursar.server.proof.VerifierKey;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(
        name = "check-receipt",
        description =
                "Checks that a receipt's event is in the signed log, and prints it. It needs no store or network.")
final class CheckReceiptCommand implements Runnable {
    @CommandLine.Parameters(paramLabel = "FILE", description = "A reply of /v1/audit/receipt.")
    private Path file = Path.of("");

    @CommandLine.Option(
            names = "--key",
            required = true,
            paramLabel = "KEY",
            description = "The verifierKey of /v1/audit/key.")
    private String key = "";

    @Override
    public void run() {
        VerifierKey verifier = VerifierKey.read(key);
        EventReceipt receipt = EventReceipt.read(file);
        System.out.println(receipt.check(verifier));
        // As the bytes that were proved, whatever the locale.
        System.out.writeBytes(receipt.line().getBytes(UTF_8));
        System.out.println();
    }
}
