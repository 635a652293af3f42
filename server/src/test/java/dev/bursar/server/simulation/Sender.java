package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.ParsedCommand;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.simulation.FailingCommits.Moment;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Sends batches through dry runs, failed commits and repeats, and checks the write path's promises about each. */
final class Sender {
    private final Cluster cluster;
    private final Random random;
    private final News news;
    private final Coverage coverage;
    private long position;
    private int requests;
    private int node;

    Sender(Cluster cluster, Random random, News news, Coverage coverage) {
        this.cluster = cluster;
        this.random = random;
        this.news = news;
        this.coverage = coverage;
        learn();
    }

    /** A refused atomic batch is sent again as a plain one, so that its stories go on. */
    void send(Generator.Batch batch) {
        if (random.nextInt(15) == 0) {
            node = 1 - node;
            coverage.trial("changes of node");
        }
        List<Order> orders = batch.orders();
        List<Step> steps = orders.stream().map(Order::step).toList();
        Reply reply = send(orders, steps, batch.atomic());
        if (batch.atomic()) {
            coverage.trial(reply instanceof Reply.Done ? "atomic batches done" : "atomic batches refused");
        }
        if (batch.atomic() && reply instanceof Reply.Refused) {
            reply = send(orders, steps, false);
        }
        assertThat(reply).isInstanceOf(Reply.Done.class);
        List<Outcome> outcomes = ((Reply.Done) reply).outcomes();
        for (int i = 0; i < orders.size(); i++) {
            coverage.command(orders.get(i).type(), outcomes.get(i).problem() == null);
        }
    }

    /** Sends a command that has no route, as an import does, and returns its refusal. */
    @Nullable
    Problem sendInternal(Command command) {
        CommandRoute route = CATALOG.commands().routeOf(command.getClass());
        Step step = new Step.Run(
                new Routes.Match<>(route, command.id().value()),
                new ParsedCommand(command, Map.of("command", command.toString())),
                Caller.of(cluster.admin().party()),
                null);
        Reply reply = send(List.of(command), List.of(step), false);
        assertThat(reply).isInstanceOf(Reply.Done.class);
        Problem problem = ((Reply.Done) reply).outcomes().get(0).problem();
        coverage.command(route.post().path(), problem == null);
        return problem;
    }

    private Reply send(List<?> orders, List<Step> steps, boolean atomic) {
        Reply rehearsal = random.nextInt(10) == 0 ? rehearse(steps, atomic) : null;
        int trial = random.nextInt(30);
        boolean fails = trial == 0;
        boolean repeats = trial <= 3;
        Request request =
                Request.batch(cluster.admin(), steps, atomic, false, repeats ? "request-" + requests++ : null);
        if (fails) {
            failCommit(request, random.nextBoolean() ? Moment.BEFORE_IT_TAKES_EFFECT : Moment.AFTER_IT_TAKES_EFFECT);
        }
        Reply reply = writer().submit(request);
        checkNoFault(reply, orders);
        long events = reply instanceof Reply.Done done
                ? done.outcomes().stream().mapToLong(Outcome::eventCount).sum()
                : 0;
        assertThat(cluster.position()).as("the position after %s", orders).isEqualTo(position + events);
        learn();
        if (rehearsal != null) {
            assertThat(gist(reply))
                    .as("the reply to %s, against its dry run", orders)
                    .isEqualTo(gist(rehearsal));
        }
        if (repeats) {
            coverage.trial("repeats");
            assertThat(gist(writer().submit(request)))
                    .as("the repeat of %s", orders)
                    .isEqualTo(gist(reply));
            assertUnmoved("a repeat");
        }
        return reply;
    }

    private Reply rehearse(List<Step> steps, boolean atomic) {
        coverage.trial("dry runs");
        Reply reply = writer().submit(Request.batch(cluster.admin(), steps, atomic, true, null));
        assertUnmoved("a dry run");
        return reply;
    }

    private void failCommit(Request request, Moment moment) {
        coverage.trial("failed commits");
        cluster.commits().failNext(moment);
        assertThatThrownBy(() -> writer().submit(request))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.code().name()).isEqualTo("StoreUnavailable"));
        if (moment == Moment.BEFORE_IT_TAKES_EFFECT) {
            assertUnmoved("a commit that failed");
        }
    }

    private void assertUnmoved(String cause) {
        assertThat(cluster.position()).as("the position after %s", cause).isEqualTo(position);
    }

    private static void checkNoFault(Reply reply, List<?> orders) {
        if (reply instanceof Reply.Refused refused) {
            assertThat(refused.problem().status())
                    .as("%s, for %s", refused, orders)
                    .isLessThan(500);
        } else if (reply instanceof Reply.Done done) {
            for (int i = 0; i < orders.size(); i++) {
                Problem problem = done.outcomes().get(i).problem();
                if (problem != null && problem.code().equals("InternalError")) {
                    throw new AssertionError("InternalError, for " + orders.get(i));
                }
            }
        }
    }

    /** A reply less its results, which may hold secrets that are shown only once. */
    private static List<?> gist(Reply reply) {
        return reply instanceof Reply.Done done
                ? done.outcomes().stream()
                        .map(each -> new Outcome(
                                each.status(), each.id(), each.position(), each.eventCount(), null, each.problem()))
                        .toList()
                : List.of(reply);
    }

    private void learn() {
        EventLog log = node().getBean(EventLog.class);
        while (position < log.head()) {
            EventLog.Slice slice = log.read(position, CATALOG.events().byName().keySet(), 1000);
            for (LoggedEvent event : slice.events()) {
                news.learn(event);
                coverage.event(event.data().getClass().getName());
            }
            position = slice.end();
        }
    }

    CommandSide writer() {
        return cluster.writers().get(node);
    }

    BooksContext node() {
        return cluster.nodes().get(node);
    }
}
