package dev.bursar.server.http;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Problem;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Times commands by name and outcome. No label holds a caller's id. */
@Component
final class CommandMetrics {
    private record Labels(String name, String outcome) {}

    private final MeterRegistry meters;
    private final Map<Labels, Timer> timers = new ConcurrentHashMap<>();

    CommandMetrics(MeterRegistry meters) {
        this.meters = meters;
    }

    void record(Request request, Reply reply, long nanos) {
        if (reply instanceof Reply.Done done) {
            for (int i = 0; i < request.steps().size(); i++) {
                // A reviewed request has one outcome for all its steps.
                record(
                        request.steps().get(i),
                        done.outcomes().get(request.review() == null ? i : 0).problem(),
                        nanos);
            }
        } else if (reply instanceof Reply.Refused refused) {
            record(request.steps().get(requireNonNullElse(refused.problem().index(), 0)), refused.problem(), nanos);
        }
    }

    void record(Step step, @Nullable Problem problem, long nanos) {
        Labels labels = new Labels(
                step instanceof Step.Run run ? run.match().route().name() : "Unreadable",
                problem == null ? "Accepted" : problem.code());
        timers.computeIfAbsent(labels, this::timer).record(nanos, TimeUnit.NANOSECONDS);
    }

    private Timer timer(Labels labels) {
        return Timer.builder("bursar.commands")
                .description("From a command's being queued to its answer")
                .tags("name", labels.name(), "outcome", labels.outcome())
                .serviceLevelObjectives(LongStream.of(5, 10, 25, 100, 500, 2500)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
    }
}
