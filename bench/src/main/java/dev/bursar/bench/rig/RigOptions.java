package dev.bursar.bench.rig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that every workload shares. */
final class RigOptions {

    @Option(names = "--store", split = ",", paramLabel = "STORE", description = "The stores to measure, in order.")
    private List<Store> stores = new ArrayList<>(List.of(Store.values()));

    @Option(names = "--jar", paramLabel = "FILE", description = "The server's jar.")
    Path jar = Path.of("server/target/bursar.jar");

    @Option(names = "--plain", description = "Start with java -Xmx512m -jar, and not with bin/bursar.")
    boolean plain;

    @Option(
            names = "--work-dir",
            paramLabel = "FOLDER",
            description = "Holds the stores, so it should be on the disk to measure. The logs stay there.")
    Path workDir = Path.of("bench/target/run");

    @Option(
            names = "--jvm-option",
            paramLabel = "OPTION",
            description = "An option for the server's JVM, after the defaults. Repeatable.")
    List<String> jvmOptions = new ArrayList<>();

    @Option(
            names = "--settle",
            paramLabel = "SECONDS",
            description = "How long an H2 file rests before it is measured.")
    long settleSeconds = 60;

    List<Store> stores() {
        return stores.stream().distinct().toList();
    }
}
