package dev.bursar.bench.console;

import dev.bursar.bench.Stages;
import dev.bursar.bench.load.Books;
import dev.bursar.bench.report.Table;
import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.ServerProcess;
import dev.bursar.bench.rig.Store;
import dev.bursar.bench.rig.Workload;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "console",
        description = "One page of each kind that each kind of person can reach, with many contracts in the store.")
public final class ConsoleCommand extends Workload {
    private static final Duration TARGET = Duration.ofMillis(100);
    private static final int SLOWEST_NAMED = 3;

    private record Timed(String page, Duration median) {}

    @Option(names = "--contracts", paramLabel = "N", description = "Of all products together.")
    int contracts = 100_000;

    @Option(names = "--samples", paramLabel = "N", description = "Samples of each page.")
    int samples = 5;

    @Option(names = "--warm-up-rounds", paramLabel = "N", description = "Rounds before the samples.")
    int warmUp = 5;

    private final Stages stages = new Stages();
    private final Table summary =
            new Table("Visitor", "Store", "Pages", "Home", "Median page", "Slowest page", "Over 100 ms");
    private final Table slow = new Table("Slowest pages", "Store", "Visitor", "Time");

    @Override
    protected void run(Rig rig) throws Exception {

        rig.onEachStore(/* sandbox= */ true, this::measure);
        System.out.printf(
                "%s%n%s%n%s. Medians of %d on one connection.%n",
                summary.markdown(), slow.markdown(), rig.describe(), samples);
    }

    private void measure(Store store, ServerProcess server) throws IOException, InterruptedException {
        stages.announce("Loading");
        Map<String, String> keys = Contracts.load(server.admin(), contracts);
        new Books(server.admin(), null).awaitReadModels();
        stages.announce("Measuring");
        for (Map.Entry<String, String> party : keys.entrySet()) {
            var visitor = new Visitor(server.port(), party.getValue());
            List<String> pages = visitor.pages();
            medians(visitor, pages, warmUp);
            List<Timed> timed = medians(visitor, pages, samples);
            List<Duration> sorted = timed.stream().map(Timed::median).sorted().toList();
            List<Timed> over = timed.stream()
                    .filter(page -> page.median().compareTo(TARGET) > 0)
                    .toList();
            summary.add(
                    party.getKey(),
                    store.toString(),
                    Integer.toString(pages.size()),
                    millis(timed.get(0).median()),
                    millis(sorted.get(sorted.size() / 2)),
                    millis(sorted.get(sorted.size() - 1)),
                    Integer.toString(over.size()));
            timed.stream()
                    .sorted(Comparator.comparing(Timed::median).reversed())
                    .limit(Math.max(SLOWEST_NAMED, over.size()))
                    .forEach(page ->
                            slow.add('`' + page.page() + '`', store.toString(), party.getKey(), millis(page.median())));
        }
    }

    private static List<Timed> medians(Visitor visitor, List<String> pages, int rounds)
            throws IOException, InterruptedException {
        List<Timed> medians = new ArrayList<>();
        for (String page : pages) {
            List<Duration> times = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                times.add(visitor.time(page));
            }
            medians.add(new Timed(page, times.stream().sorted().toList().get(rounds / 2)));
        }
        return medians;
    }

    private static String millis(Duration time) {
        return time.toMillis() + " ms";
    }
}
