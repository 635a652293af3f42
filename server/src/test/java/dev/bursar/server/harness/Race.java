package dev.bursar.server.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lets many clients go at the same moment. */
public final class Race {
    private Race() {}

    /** Returns each client's result, in the order of their numbers. */
    public static <T> List<T> run(int clients, IntFunction<T> client) throws InterruptedException, ExecutionException {
        CyclicBarrier start = new CyclicBarrier(clients);
        List<Callable<T>> runners = IntStream.range(0, clients)
                .<Callable<T>>mapToObj(number -> () -> {
                    start.await();
                    return client.apply(number);
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(runners)) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdownNow();
        }
    }
}
