package dev.bursar.server.imports.document;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes XML by its mark or its declaration. Programs often declare UTF-8 and write Latin-1, so that is the fallback. */
final class XmlText {
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]{0,39})[\"']");
    private static final int DECLARATION_BYTES = 200;

    private XmlText() {}

    static String of(byte[] file) {
        String text;
        try {
            text = charsetOf(file).newDecoder().decode(ByteBuffer.wrap(file)).toString();
        } catch (CharacterCodingException e) {
            text = new String(file, Charset.forName("windows-1252"));
        }
        // Nothing may stand before a declaration, but a mark or an empty line often does.
        return text.substring(Math.max(0, text.indexOf('<')));
    }

    private static Charset charsetOf(byte[] file) {
        if (file.length >= 2 && (file[0] == (byte) 0xFF || file[0] == (byte) 0xFE || file[0] == 0)) {
            return StandardCharsets.UTF_16;
        }
        if (file.length >= 2 && file[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        Matcher declared = DECLARED.matcher(
                new String(file, 0, Math.min(file.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1));
        // A declaration that could be read here is not in UTF-16, whatever it says.
        return declared.lookingAt()
                        && Charset.isSupported(declared.group(1))
                        && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
                ? Charset.forName(declared.group(1))
                : StandardCharsets.UTF_8;
    }
}
