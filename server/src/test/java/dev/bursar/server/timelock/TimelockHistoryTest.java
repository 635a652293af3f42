package dev.bursar.server.timelock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Step;
import dev.bursar.server.store.LocalBooks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Random timelocks, claimed and reclaimed around their bounds, and every party's lists of them. */
@Tag("slow")
class TimelockHistoryTest {
    private static final List<String> PARTIES = List.of("a", "b", "c", "d");

    private record Lock(String id, String depositor, List<String> claimants, boolean before, int second) {}

    @Property(seed = "7", tries = 3, shrinking = ShrinkingMode.OFF)
    void eachPaysOnceAndIsNeverBothClaimableAndReclaimable(@ForAll long seed) {
        Random random = new Random(seed);
        try (LocalBooks books = new LocalBooks()) {
            PARTIES.forEach(party -> books.party(party, 1000));
            List<Lock> locks = IntStream.range(0, 15)
                    .mapToObj(number -> create("t" + number, books, random))
                    .toList();
            Set<Lock> open = new HashSet<>(locks);
            for (int now = 0; now < 5; now++) {
                for (Lock lock : locks) {
                    boolean claimable =
                            open.contains(lock) && (lock.before() ? now <= lock.second() : now >= lock.second());
                    boolean reclaimable = open.contains(lock) && lock.before() && !claimable;
                    boolean commit = random.nextInt(5) == 0;
                    assertThat(succeeds(lock.claimants().get(0), lock, "claim", commit, books))
                            .isEqualTo(claimable);
                    assertThat(succeeds(lock.depositor(), lock, "reclaim", commit, books))
                            .isEqualTo(reclaimable);
                    if (commit && (claimable || reclaimable)) {
                        open.remove(lock);
                    }
                    assertThat(books.balance("timelock:" + lock.id())).isEqualTo(open.contains(lock) ? 10 : 0);
                }
                books.ok("admin", "/v1/system/advance-clock", "{'seconds':1}");
            }
            checkLists(locks, open, books);
            books.assertEqualsColdReplay();
        }
    }

    private static Lock create(String id, LocalBooks books, Random random) {
        List<String> parties = new ArrayList<>(PARTIES);
        Collections.shuffle(parties, random);
        Lock lock = new Lock(
                id,
                PARTIES.get(random.nextInt(4)),
                parties.subList(0, 1 + random.nextInt(3)),
                random.nextBoolean(),
                random.nextInt(4));
        books.ok(
                lock.depositor(),
                "/v1/timelocks",
                "{'id':'%s','asset':'USD','amount':10,'claimants':['%s'],'timeBound':{'kind':'%s','timestamp':'2030-01-01T00:00:0%dZ'}}",
                id,
                String.join("\",\"", lock.claimants()),
                lock.before() ? "Before" : "After",
                lock.second());
        return lock;
    }

    private static boolean succeeds(String party, Lock lock, String verb, boolean commit, LocalBooks books) {
        Step step = books.step(party, "/v1/timelocks/" + lock.id() + "/" + verb, "{}");
        return books.batch(party, true, !commit, List.of(step)) instanceof Reply.Done;
    }

    private static void checkLists(List<Lock> locks, Set<Lock> open, LocalBooks books) {
        for (String reader : PARTIES) {
            List<Lock> own = locks.stream()
                    .filter(lock ->
                            lock.depositor().equals(reader) || lock.claimants().contains(reader))
                    .toList();
            assertThat(list(books, reader, "status", "Open")).isEqualTo(ids(own, open::contains));
            for (String other : PARTIES) {
                assertThat(list(books, reader, "claimant", other))
                        .isEqualTo(ids(own, lock -> lock.claimants().contains(other)));
                assertThat(list(books, reader, "depositor", other))
                        .isEqualTo(ids(own, lock -> lock.depositor().equals(other)));
            }
        }
    }

    private static List<String> ids(List<Lock> locks, Predicate<Lock> filter) {
        return locks.stream().filter(filter).map(Lock::id).toList();
    }

    private static List<String> list(LocalBooks books, String reader, String filter, String value) {
        return books.get(reader, "/v1/timelocks", filter, value).get("items").findValuesAsString("id");
    }
}
