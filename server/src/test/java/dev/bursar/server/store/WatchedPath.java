package dev.bursar.server.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** The H2 file system {@code watched:}, which stops after each change to a file: every place for a kill to fall. */
public final class WatchedPath extends FilePathWrapper {
    private static volatile Runnable afterEachChange = () -> {};

    static void register() {
        FilePath.register(new WatchedPath());
    }

    static void during(Runnable work, Runnable check) {
        afterEachChange = check;
        try {
            work.run();
        } finally {
            afterEachChange = () -> {};
        }
    }

    @Override
    public String getScheme() {
        return "watched";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel file = getBase().open(mode);
        return new FileBaseDefault() {
            @Override
            public synchronized int read(ByteBuffer into, long position) throws IOException {
                return file.read(into, position);
            }

            @Override
            public synchronized int write(ByteBuffer bytes, long position) throws IOException {
                int written = file.write(bytes, position);
                afterEachChange.run();
                return written;
            }

            @Override
            protected void implTruncate(long size) throws IOException {
                file.truncate(size);
                afterEachChange.run();
            }

            @Override
            public long size() throws IOException {
                return file.size();
            }

            @Override
            public FileLock tryLock(long position, long size, boolean shared) throws IOException {
                return file.tryLock(position, size, shared);
            }

            @Override
            protected void implCloseChannel() throws IOException {
                file.close();
            }
        };
    }
}
