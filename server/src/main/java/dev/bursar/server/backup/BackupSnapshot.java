package dev.bursar.server.backup;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.command.store.HashChain;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.command.store.SqlLog;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.log.Sha256;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.support.Failure;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.function.LongConsumer;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * A store as of one position. Only the private rows can change, so they are copied to a spool in one short transaction.
 * The log is read later, a page at a time, so a slow reader holds no transaction and no connection.
 */
final class BackupSnapshot implements AutoCloseable {
    private static final int PAGE = 250;
    private static final int BUFFER_BYTES = 1 << 16;

    private final JdbcTemplate jdbc;
    private final FileChannel spool;
    private final Archive.Header header;

    private BackupSnapshot(SqlStore store, FileChannel spool) {
        this.jdbc = new JdbcTemplate(store.dataSource());
        this.spool = spool;
        TransactionTemplate oneView = new TransactionTemplate(new JdbcTransactionManager(store.dataSource()));
        // At REPEATABLE READ, H2 would fix each table only when it is first read.
        oneView.setIsolationLevel(
                store.dialect() == Dialect.H2
                        ? TransactionDefinition.ISOLATION_SERIALIZABLE
                        : TransactionDefinition.ISOLATION_REPEATABLE_READ);
        this.header = requireNonNull(oneView.execute(transaction -> {
            Head head = SqlLog.headOf(store.database());
            return new Archive.Header(Archive.NAME, Archive.FORMAT, head.position(), head.hash(), spoolRows());
        }));
        // H2 shows a commit before it is on disk, and an archive must hold nothing that a crash could take back.
        store.database().sync();
    }

    static BackupSnapshot of(SqlStore store) throws IOException {
        FileChannel spool = FileChannel.open(
                Files.createTempFile("bursar-backup-", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            return new BackupSnapshot(store, spool);
        } catch (RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    long position() {
        return header.position();
    }

    /** Writes the archive, and tells how far through the log it is. */
    void writeTo(OutputStream target, LongConsumer reached) throws IOException {
        MessageDigest checksum = Sha256.digest();
        OutputStream out = new BufferedOutputStream(new DigestOutputStream(target, checksum), BUFFER_BYTES);
        Archive.writeLine(out, header);
        writeLog(out, reached);
        Channels.newInputStream(spool.position(0)).transferTo(out);
        out.flush();
        Archive.writeLine(target, Archive.Trailer.of(checksum));
    }

    private void writeLog(OutputStream out, LongConsumer reached) throws IOException {
        HashChain chain = new HashChain(HashChain.START);
        for (long after = 0; after < position(); after += PAGE) {
            long upTo = Math.min(position(), after + PAGE);
            for (byte[] line : jdbc.query(
                    "SELECT line FROM event_log WHERE position > ? AND position <= ? ORDER BY position",
                    (row, number) -> row.getBytes(1),
                    after,
                    upTo)) {
                chain.add(line);
                out.write(line);
                out.write('\n');
            }
            reached.accept(upTo);
        }
        if (!chain.hex().equals(header.hash())) {
            throw new Failure(
                    "The log does not match its hash chain, so its archive could not be restored. Run bursar verify.");
        }
    }

    private long spoolRows() {
        try {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(spool), BUFFER_BYTES);
            long count = 0;
            for (List<Archive.PrivateRow> page = rowsAfter("");
                    !page.isEmpty();
                    page = rowsAfter(page.get(page.size() - 1).key())) {
                for (Archive.PrivateRow row : page) {
                    Archive.writeLine(out, row);
                }
                count += page.size();
            }
            out.flush();
            return count;
        } catch (IOException e) {
            throw new Failure("The temporary folder cannot hold the private rows: " + e.getMessage(), e);
        }
    }

    private List<Archive.PrivateRow> rowsAfter(String key) {
        return jdbc.query(
                "SELECT row_key, json FROM private_row WHERE row_key > ? ORDER BY row_key LIMIT " + PAGE,
                (row, number) -> new Archive.PrivateRow(row.getString(1), row.getString(2)),
                key);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
