package dev.bursar.bench.load;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.http.Api;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Fills a store quickly: large batches without idempotency keys, on two connections and so in no fixed order. */
public final class Bulk {

    /** Makes the commands for the items from one index up to, but not including, another. */
    public interface Slice {
        List<? extends Record> steps(int from, int to);
    }

    private static final int BATCH_SIZE = 5_000;
    private static final int CONNECTIONS = 2;
    private static final int ITEMS_BETWEEN_REPORTS = 50_000;

    private Bulk() {}

    /** Sends one command for each item. */
    public static void each(Api caller, String what, int count, IntFunction<? extends Record> step)
            throws InterruptedException {
        sliced(
                caller,
                what,
                count,
                BATCH_SIZE,
                (from, to) -> IntStream.range(from, to).mapToObj(step).toList());
    }

    /** Sends one batch for each slice of the items, and reports progress if there are several. */
    public static void sliced(Api caller, String what, int count, int sliceSize, Slice slice)
            throws InterruptedException {
        long start = System.nanoTime();
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            Map<Integer, Future<?>> batchesByEnd = new LinkedHashMap<>();
            for (int next = 0; next < count; next += sliceSize) {
                int from = next;
                int to = Math.min(count, from + sliceSize);
                batchesByEnd.put(to, threads.submit(() -> caller.batchWithoutEvents(slice.steps(from, to))));
            }
            for (Map.Entry<Integer, Future<?>> batch : batchesByEnd.entrySet()) {
                batch.getValue().get();
                int done = batch.getKey();
                if (count > sliceSize && (done == count || done % ITEMS_BETWEEN_REPORTS == 0)) {
                    double seconds = (System.nanoTime() - start) / 1e9;
                    System.err.printf(
                            Locale.ROOT,
                            "  %,d of %,d %s in %.1f s (%,.0f a second)%n",
                            done,
                            count,
                            what,
                            seconds,
                            done / seconds);
                }
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BenchFailure failure ? failure : new BenchFailure("Loading broke off", e);
        } finally {
            threads.shutdownNow();
        }
    }
}
