package dev.bursar.server.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What the processes of one working folder have written. */
public final class Output {
    public static final Pattern STACK_TRACE = Pattern.compile("(?m)^\\s+at \\S+\\(");
    private static final int TAIL_CHARS = 12_000;

    private final Path out;
    private final Path err;

    public Output(Path folder) {
        out = folder.resolve("stdout.log");
        err = folder.resolve("stderr.log");
    }

    public ProcessBuilder capture(ProcessBuilder process) {
        return process.redirectOutput(Redirect.appendTo(out.toFile())).redirectError(Redirect.appendTo(err.toFile()));
    }

    public String stdout() {
        return read(out);
    }

    public String stderr() {
        return read(err);
    }

    public String all() {
        return stdout() + stderr();
    }

    /** The end of the output, with only the first frame of each stack trace, so that causes stay in sight. */
    String tail() {
        String all = all().replaceAll("(?m)^(\\tat .*\\n)(?:\\tat .*\\n)++", "$1");
        return all.substring(Math.max(0, all.length() - TAIL_CHARS));
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
