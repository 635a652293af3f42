package dev.bursar.server.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.Arrays;
import java.util.function.Consumer;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/** The H2 file system {@code watched:}, which shows at each change to a file what a crash there could leave. */
public final class WatchedPath extends FilePathWrapper {
    private static final int BLOCK = 4096;

    private static volatile @Nullable Consumer<byte[]> watcher;

    static void register() {
        FilePath.register(new WatchedPath());
    }

    /** The file must be synced when the watch begins. Null ends it. */
    static void watch(@Nullable Consumer<byte[]> remains) {
        watcher = remains;
    }

    @Override
    public String getScheme() {
        return "watched";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Watched(getBase().open(mode));
    }

    private static final class Watched extends FileBaseDefault {
        private final FileChannel file;

        /** What is surely on the disk, if the file has been changed since. */
        private byte @Nullable [] synced;

        Watched(FileChannel file) {
            this.file = file;
        }

        @Override
        public synchronized int write(ByteBuffer buffer, long position) throws IOException {
            Consumer<byte[]> remains = watcher;
            if (remains != null) {
                byte[] bytes = new byte[buffer.remaining()];
                buffer.duplicate().get(bytes);
                showCrashes(remains, bytes, (int) position);
            }
            return file.write(buffer, position);
        }

        private void showCrashes(Consumer<byte[]> remains, byte[] bytes, int position) throws IOException {
            byte[] before = contents();
            // A kill after the write, and in the middle of it.
            remains.accept(with(before, bytes, position, 0, bytes.length));
            if (bytes.length > 2 * BLOCK) {
                remains.accept(with(before, bytes, position, 0, bytes.length / BLOCK / 2 * BLOCK));
            }
            // A power cut that keeps only the two ends of an overwriting.
            if (bytes.length > 2 * BLOCK && position + bytes.length < before.length) {
                byte[] begun = with(before, bytes, position, 0, BLOCK);
                remains.accept(with(begun, bytes, position, bytes.length - BLOCK, bytes.length));
            }
            // A power cut that keeps this write, and no other since the last sync.
            if (synced == null) {
                synced = before;
            } else {
                remains.accept(with(synced, bytes, position, 0, bytes.length));
            }
        }

        private static byte[] with(byte[] contents, byte[] bytes, int position, int from, int to) {
            byte[] changed = Arrays.copyOf(contents, Math.max(contents.length, position + to));
            System.arraycopy(bytes, from, changed, position + from, to - from);
            return changed;
        }

        @Override
        protected synchronized void implTruncate(long size) throws IOException {
            Consumer<byte[]> remains = watcher;
            if (remains != null) {
                remains.accept(Arrays.copyOf(synced == null ? contents() : synced, (int) size));
            }
            file.truncate(size);
        }

        @Override
        public synchronized void force(boolean metaData) {
            synced = null;
        }

        private byte[] contents() throws IOException {
            ByteBuffer all = ByteBuffer.allocate((int) file.size());
            while (all.hasRemaining()) {
                file.read(all, all.position());
            }
            return all.array();
        }

        @Override
        public synchronized int read(ByteBuffer into, long position) throws IOException {
            return file.read(into, position);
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
    }
}
