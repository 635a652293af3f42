package dev.bursar.bench.rig;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The machine that a figure was measured on. */
final class Hardware {

    private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

    private Hardware() {}

    static String describe() throws IOException {
        var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                "%d cores (%s) shared by the load, the server and the database; %.1f GiB; %s; Java %s",
                system.getAvailableProcessors(),
                processor(system.getArch()),
                system.getTotalMemorySize() / (double) (1 << 30),
                system.getName(),
                System.getProperty("java.version"));
    }

    private static String processor(String architecture) throws IOException {
        if (!Files.isReadable(CPU_INFO)) {
            return architecture;
        }
        return Files.readAllLines(CPU_INFO).stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).trim())
                .findFirst()
                .orElse(architecture);
    }
}
