package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.CATALOG;

import dev.bursar.core.catalog.CommandRoute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/** Makes batches: several stories told at once, with commands out of turn and commands from the whole catalog between. */
final class Generator {
    record Batch(List<Order> orders, boolean atomic) {}

    private static final int AT_ONCE = 4;
    private static final int STORIES_PER_ERA = 40;
    private static final List<Story> BY_WEIGHT = Story.ALL.stream()
            .flatMap(story -> Collections.nCopies(story.weight(), story).stream())
            .toList();

    /** Sent at random, these would have most of an episode refused or rebuilding, so only stories send them. */
    private static final Set<String> SWEEPING = Set.of(
            "/parties/{id}/suspend",
            "/system/pause",
            "/system/freeze",
            "/system/init-multisig",
            "/system/accept-admin",
            "/system/renounce-admin");

    private static final List<CommandRoute> INTRUDERS = CATALOG.commands().all().stream()
            .filter(route -> !SWEEPING.contains(route.post().path()))
            .sorted(Comparator.comparing(route -> route.post().path()))
            .toList();

    private final Random random;
    private final News news;
    private final Values values;
    private final List<Telling> mingled = new ArrayList<>();
    private Telling alone;
    private int begun;

    Generator(Random random, News news) {
        this.random = random;
        this.news = news;
        this.values = new Values(random, news);
        this.alone = tell(Story.named("setup"));
    }

    Batch next() {
        if (!alone.isOver() && alone.pace() == Story.Pace.ATOMIC) {
            return new Batch(rest(Integer.MAX_VALUE), true);
        }
        boolean atomic = random.nextInt(4) == 0;
        int size = random.nextInt(1, atomic ? 6 : 200);
        List<Order> orders = new ArrayList<>();
        while (orders.size() < size && !awaitsNews(orders) && (alone.isOver() || alone.pace() != Story.Pace.ATOMIC)) {
            add(orders);
        }
        return orders.isEmpty() ? next() : new Batch(orders, atomic);
    }

    /** Tells the story that is under way to its end, and then the finale. */
    void finish(Consumer<Batch> sender) {
        tellOut(sender);
        alone = tell(Story.named("finale"));
        tellOut(sender);
    }

    private void tellOut(Consumer<Batch> sender) {
        while (!alone.isOver()) {
            sender.accept(new Batch(rest(1), false));
        }
    }

    private List<Order> rest(int most) {
        List<Order> orders = new ArrayList<>();
        while (!alone.isOver() && orders.size() < most) {
            orders.add(alone.next());
        }
        return orders;
    }

    private static boolean awaitsNews(List<Order> orders) {
        return !orders.isEmpty() && News.comesOf(orders.get(orders.size() - 1));
    }

    private void add(List<Order> orders) {
        mingled.removeIf(Telling::isOver);
        if (!alone.isOver()) {
            orders.add(alone.next());
        } else if (mingled.size() < AT_ONCE) {
            begin();
        } else {
            Telling telling = values.pick(mingled);
            int roll = random.nextInt(100);
            if (roll < 20) {
                orders.add(telling.intrusion(values.pick(INTRUDERS)));
            } else if (roll < 40) {
                orders.add(telling.echo());
            } else {
                Order order = telling.next();
                if (roll >= 42) {
                    orders.add(order);
                }
            }
        }
    }

    private void begin() {
        Telling telling = tell(++begun % STORIES_PER_ERA == 0 ? Story.named("setup") : values.pick(BY_WEIGHT));
        if (telling.pace() == Story.Pace.MINGLED) {
            mingled.add(telling);
        } else {
            alone = telling;
        }
    }

    private Telling tell(Story story) {
        return new Telling(story, Cast.draw(random, "s" + begun, "era" + begun / STORIES_PER_ERA), values, news);
    }
}
