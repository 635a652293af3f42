package dev.bursar.server.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text that someone else wrote: only so much, and only strict UTF-8, so that it encodes to the same bytes. */
final class BoundedText {
    private BoundedText() {}

    static String of(Path file, int mostBytes) {
        try {
            return of(Files.newInputStream(file), mostBytes, file.toString());
        } catch (NoSuchFileException e) {
            throw new Failure("There is no file " + file + ".", e);
        } catch (IOException e) {
            throw new Failure("Cannot read " + file + ": " + e, e);
        }
    }

    /** Closes the stream. */
    static String of(InputStream source, int mostBytes, String what) throws IOException {
        try (InputStream in = source) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new Failure(what + " is longer than " + mostBytes + " bytes.");
            }
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new Failure(what + " is not UTF-8 text.", e);
        }
    }
}
