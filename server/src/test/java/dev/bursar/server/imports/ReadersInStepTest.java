package dev.bursar.server.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import dev.bursar.core.api.Refusal;
import dev.bursar.server.http.HeapRoom;
import dev.bursar.server.imports.document.UnreadableDocument;
import dev.bursar.server.imports.document.XmlReader;
import dev.bursar.server.imports.table.Export;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportRejection;
import dev.bursar.server.imports.table.TableReader;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reader's work must grow no faster than its file. It is counted in the bytes that it allocates, which no clock can disturb. */
@Tag("slow")
class ReadersInStepTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final List<ImportColumn> COLUMNS = List.of(
            ImportColumn.of("party", "", "").namingGroups(),
            ImportColumn.of("amount", "", "").summed());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ada,1.00\n",
                "Total,1.00\n",
                "ada,1.00\nSubtotal,1.00\n",
                "Group,\nada,1\n",
                ",1.00\n",
                "Heading,\n",
                "\"",
                ",",
                "ada,\"1\n",
                "Total for a,2\na,1\n",
                "ada,1,2\n",
                "9"
            })
    void aTable(String piece) {
        assertInStep(
                times -> ("party,amount\n" + piece.repeat(times)).getBytes(UTF_8),
                file -> new TableReader(COLUMNS, Export.NONE, Map.of(), new ImportFindings(), new HeapRoom("file"))
                        .read(file, null, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b/>", "<b>", "<b c='1'>x</b>", "&amp;", " ", "<!-- -->", "<![CDATA[x]]>"})
    void xml(String piece) {
        assertInStep(
                times -> ("<a>" + piece.repeat(times) + "</a>").getBytes(UTF_8),
                new XmlReader(Set.of(), Map.of())::read);
    }

    private static void assertInStep(IntFunction<byte[]> file, Consumer<byte[]> reader) {
        long small = Math.min(allocatedBy(reader, file.apply(1_000)), allocatedBy(reader, file.apply(1_000)));

        assertThat(allocatedBy(reader, file.apply(8_000))).isLessThan(16 * small);
    }

    private static long allocatedBy(Consumer<byte[]> reader, byte[] file) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        Throwable refusal = catchThrowable(() -> reader.accept(file));
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        if (refusal != null) {
            assertThat(refusal).isInstanceOfAny(ImportRejection.class, UnreadableDocument.class, Refusal.class);
        }
        return allocated;
    }
}
