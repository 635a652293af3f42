package dev.bursar.server.simulation;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.writer.CommandSide;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** The life of one store, decided wholly by a seed and a length. */
record Episode(long seed, int commands) {

    private static final List<CommandSide.Caches> CACHES = List.of(
            new CommandSide.Caches(20_000, 3, 0), new CommandSide.Caches(200_000, 20, 3), CommandSide.Caches.USUAL);

    /** Returns the last hash of the log's chain. */
    String run(Coverage coverage) {
        try (Cluster cluster = new Cluster(CACHES.get(Math.floorMod(seed, CACHES.size())))) {
            play(cluster, coverage);
            return cluster.jdbc().queryForObject("SELECT hash FROM log_head", String.class);
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(
                    "Seed %d failed. Repeat it with: bin/simulate %d %d%n%s"
                            .formatted(
                                    seed,
                                    commands,
                                    seed,
                                    e instanceof Refusal refusal ? refusal.detail() : e.getMessage()),
                    e);
        }
    }

    void play(Cluster cluster, Coverage coverage) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        News news = new News();
        Generator generator = new Generator(random, news);
        Sender sender = new Sender(cluster, random, news, coverage);
        SimulatedBank bank = new SimulatedBank(random, news, sender, coverage);
        Invariants invariants = new Invariants(cluster);
        Replays replays = new Replays(cluster);
        int restartAt = random.nextInt(commands);
        int auditAt = commands / 2;
        for (int sent = 0; sent < commands; ) {
            Generator.Batch batch = generator.next();
            sender.send(batch);
            sent += batch.orders().size();
            bank.work();
            if (random.nextInt(25) == 0) {
                replays.checkAggregates(sender.node());
            }
            if (sent > restartAt) {
                restartAt = Integer.MAX_VALUE;
                coverage.trial("restarts");
                cluster.restart(() -> {});
            }
            if (sent > auditAt) {
                auditAt = Integer.MAX_VALUE;
                cluster.settle();
                invariants.check();
            }
        }
        generator.finish(sender::send);
        cluster.nodes().forEach(replays::checkAggregates);
        replays.checkBooks();
        replays.checkRebuild();
        invariants.check();
    }
}
