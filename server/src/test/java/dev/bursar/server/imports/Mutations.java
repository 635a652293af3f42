package dev.bursar.server.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Damages a file as accidents do: bytes changed, pieces lost, repeated or swapped for what confuses a reader. */
public final class Mutations {
    private static final List<String> PIECES = List.of(
            "\"",
            "\"\"",
            ",",
            ";",
            "\t",
            "|",
            "\n",
            "\r",
            "\0",
            "-",
            ".",
            "(",
            "%",
            "€",
            "1E999999",
            "9".repeat(70),
            "Total",
            "sep=",
            "=",
            "\uFEFF",
            "<",
            ">",
            "&",
            "&#0;",
            "<![CDATA[",
            "<!--",
            "<!DOCTYPE a>",
            ":61:",
            ":62F:",
            "30.02.2030",
            "0000-00-00",
            " Cr");

    private Mutations() {}

    public static byte[] of(byte[] original, Random random) {
        byte[] file = original;
        for (int changes = 1 + random.nextInt(4); changes > 0 && file.length > 0; changes--) {
            int from = random.nextInt(file.length);
            int to = Math.min(file.length, from + random.nextInt(30));
            byte[] piece = Arrays.copyOfRange(file, from, to);
            ByteArrayOutputStream changed = new ByteArrayOutputStream();
            changed.write(file, 0, from);
            switch (random.nextInt(10)) {
                case 0 -> to = file.length;
                case 1 -> {}
                case 2 -> IntStream.range(0, 2 + random.nextInt(300)).forEach(time -> changed.writeBytes(piece));
                case 3, 4, 5 -> {
                    changed.write(random.nextInt(256));
                    to = from + 1;
                }
                default -> {
                    changed.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
                    to = from;
                }
            }
            changed.write(file, to, file.length - to);
            file = changed.toByteArray();
        }
        return file;
    }
}
