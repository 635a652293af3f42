package dev.bursar.server.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.scenario.Scenario.Step;
import java.net.http.HttpHeaders;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/**
 * Plays the commands and balances of each scenario's case in this JVM, where mutation testing can see them. Queries,
 * idempotency keys and restarts are left to {@code ScenarioIT}.
 */
class ScenarioCommandsTest {
    private static final String DRY_RUN = "?dryRun=true";
    private static final HttpHeaders PROBLEM =
            HttpHeaders.of(Map.of("Content-Type", List.of("application/problem+json")), (name, value) -> true);

    private final MemoryWriter writer = new MemoryWriter();
    private final Variables variables = new Variables();

    /** A product's cases stand alone, so a mutant meets only those that reach it. Some files' build on each other. */
    static Stream<Named<List<Step>>> cases() {

        return Stream.concat(
                Stream.of("holds", "invoices", "loans", "markets", "offerings", "timelocks", "vaults", "vesting")
                        .map(ScenarioCommandsTest::read)
                        .flatMap(scenario -> scenario.cases().stream()
                                .map(each -> Named.of(each.title(), stepsOf(scenario, List.of(each))))),
                Stream.of("governance", "instalments")
                        .map(ScenarioCommandsTest::read)
                        .map(whole -> Named.of(whole.name(), stepsOf(whole, whole.cases()))));
    }

    private static Scenario read(String name) {
        return Scenario.read(Path.of("src", "test", "resources", "scenarios", name + ".scn"));
    }

    private static List<Step> stepsOf(Scenario scenario, List<Scenario.Case> cases) {
        return Stream.concat(Stream.of(scenario.setUp()), cases.stream())
                .map(Scenario.Case::steps)
                .filter(steps -> steps.stream().noneMatch(step -> step.line().contains(" POST[")))
                .flatMap(List::stream)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void commandsAnswerAsTheCaseSays(List<Step> steps) {
        for (Step step : steps) {
            try {
                play(step);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(step.place() + " " + e.getMessage(), e);
            }
        }
    }

    private void play(Step step) {
        String method = Words.of(Words.of(step.line()).rest()).first();
        if (method.equals("GET") || step.line().equals("restart") || step.line().startsWith("nobody ")) {
            return;
        }
        Words words = Words.of(variables.expand(step.line()));
        if (method.equals("POST")) {
            Words pathAndBody = Words.of(Words.of(words.rest()).rest());
            Expectations.check(post(words.first(), pathAndBody), step.expectations(), variables);
        } else {
            perform(words);
        }
    }

    private void perform(Words words) {
        Object[] arguments = words.arguments().toArray();
        switch (words.first()) {
            case "asset" -> asAdmin("/v1/assets {'id':'%s','decimals':%s}", arguments);
            case "parties" -> words.arguments().forEach(id -> asAdmin("/v1/parties {'id':'%s'}", id));
            case "role" -> asAdmin("/v1/roles/%s/grant {'party':'%s'}", arguments);
            case "fund" -> asAdmin("/v1/parties/%s/fund {'asset':'%s','amount':'%s'}", arguments);
            case "clock" -> asAdmin("/v1/system/advance-clock {'seconds':%d}", Long.parseLong(words.rest()));
            case "balance" ->
                assertThat(writer.balance(words.argument(0), words.argument(1))).isEqualTo(words.argument(2));
            default -> throw new IllegalArgumentException("Not a step");
        }
    }

    private void asAdmin(String pathAndBody, Object... arguments) {
        post("admin", Words.of(Json.text(pathAndBody, arguments))).ok();
    }

    private Reply post(String party, Words pathAndBody) {
        String path = pathAndBody.first();
        JsonNode body = Json.parse(pathAndBody.rest().isEmpty() ? "{}" : pathAndBody.rest());
        Instant before = writer.now();
        JsonNode reply = writer.post(party, path.replace(DRY_RUN, ""), body, path.endsWith(DRY_RUN));
        variables.advanceClock(Duration.between(before, writer.now()).toSeconds());
        return new Reply(party + " POST " + path, reply.path("status").asInt(200), PROBLEM, reply.toString());
    }
}
