package dev.bursar.server.imports.table;

import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.server.imports.document.Documents;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** Refuses a small workbook that would be large in memory. What it says of its own size is not believed. */
final class WorkbookLimits {
    private static final int MOST_PARTS = 5_000;
    static final int MOST_COLUMNS = 16_384;
    private static final int DEEPEST = 100;
    /** What the reader keeps for as long as it is open. */
    private static final Map<String, Integer> MOST_ELEMENTS = Map.of(
            "si",
            750_000,
            "xf",
            100_000,
            "numFmt",
            10_000,
            "sheet",
            MOST_PARTS,
            "Relationship",
            100_000,
            "mergeCell",
            200_000);

    private WorkbookLimits() {}

    /** Returns whether it met any {@link IsoDateCells} on the way. */
    static boolean check(byte[] file) throws IOException {
        boolean isoDates = false;
        requireWithin(Documents.partsIn(file), MOST_PARTS, "parts");
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            long left = TableReader.MOST_BYTES;
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = BoundedInputStream.builder()
                        .setInputStream(zip.getInputStream(part))
                        .setMaxCount(left + 1)
                        .get()) {
                    left -= in.transferTo(OutputStream.nullOutputStream());
                }
                require(left >= 0, RequestTooLarge, "Unpacked, the workbook is larger than the 32 MiB that it may be.");
            }
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    isoDates |= checkElements(in);
                } catch (XMLStreamException e) {
                    // A picture, say. If the reader needs this part, it will stop at the same place.
                }
            }
        }
        return isoDates;
    }

    private static boolean checkElements(InputStream part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(part);
        Map<String, Integer> counts = new HashMap<>();
        int depth = 0;
        int cells = 0;
        boolean isoDates = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                cells = xml.getLocalName().equals("row") ? 0 : cells;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                requireWithin(++depth, DEEPEST, "levels of XML");
                String name = xml.getLocalName();
                Integer most = MOST_ELEMENTS.get(name);
                if (most != null) {
                    requireWithin(counts.merge(name, 1, Integer::sum), most, name + " elements");
                } else if (name.equals("c")) {
                    String address = requireNonNullElse(xml.getAttributeValue(null, "r"), "");
                    requireWithin(address.chars().filter(Character::isLetter).count(), 3, "letters in a column's name");
                    requireWithin(++cells, MOST_COLUMNS, "cells in a row");
                    isoDates |= "d".equals(xml.getAttributeValue(null, "t"));
                } else if (name.equals("f") && "array".equals(xml.getAttributeValue(null, "t"))) {
                    requireWithin(counts.merge(name, 1, Integer::sum), 2_000, "array formulas");
                }
            }
        }
        return isoDates;
    }

    private static void requireWithin(long count, int most, String what) {
        require(count <= most, RequestTooLarge, "The workbook has more than %d %s. Save the sheet as CSV.", most, what);
    }
}
