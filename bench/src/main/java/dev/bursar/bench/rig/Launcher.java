package dev.bursar.bench.rig;

import java.io.File;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How the jar is started: as users do, by bin/bursar with its defaults, or by a plain {@code java -jar}. */
record Launcher(Path jar, boolean plain, List<String> jvmOptions) {
    private static final Path JAVA_FOLDER = Path.of(System.getProperty("java.home"), "bin");
    private static final String PLAIN_HEAP = "-Xmx512m";

    Launcher withJvmOption(String option) {
        return new Launcher(
                jar,
                plain,
                Stream.concat(jvmOptions.stream(), Stream.of(option)).toList());
    }

    ProcessBuilder running(List<String> arguments, Path log) {
        var process = new ProcessBuilder().redirectErrorStream(true).redirectOutput(Redirect.appendTo(log.toFile()));
        List<String> command = process.command();
        Map<String, String> environment = process.environment();
        // An exported SPRING_DATASOURCE_URL would aim the load at somebody's real database.
        environment.keySet().removeIf(name -> name.startsWith("SPRING_") || name.startsWith("BURSAR_"));
        if (plain) {
            command.addAll(List.of(JAVA_FOLDER.resolve("java").toString(), PLAIN_HEAP));
            command.addAll(jvmOptions);
            command.addAll(List.of("-jar", jar.toString()));
        } else {
            command.add("bin/bursar");
            environment.put("BURSAR_JAR", jar.toString());
            environment.put("BURSAR_JAVA_OPTS", String.join(" ", jvmOptions));
            // The report names this JVM's version as the server's.
            environment.merge("PATH", JAVA_FOLDER.toString(), (path, java) -> java + File.pathSeparator + path);
        }
        command.addAll(arguments);
        return process;
    }

    String describe() {
        return ((plain ? "java " + PLAIN_HEAP : "bin/bursar") + " " + String.join(" ", jvmOptions)).strip();
    }
}
