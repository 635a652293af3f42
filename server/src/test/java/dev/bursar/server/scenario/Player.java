package dev.bursar.server.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.scenario.Scenario.Case;
import dev.bursar.server.scenario.Scenario.Step;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plays the cases of one scenario against one server. */
public final class Player {
    private static final Pattern REQUEST = Pattern.compile(
            "(?<party>[^\\s>]+)(?:>(?<actAs>\\S+))? (?<method>GET|POST)(?:\\[(?<key>.+?)])? (?<path>\\S+)(?: (?<body>.*))?",
            Pattern.DOTALL);
    private static final Pattern UNSAFE_IN_URL = Pattern.compile("[^\\w/?&=:,%+.~-]+");

    private final Server server;
    private final Map<String, Client> parties = new HashMap<>();
    private final Variables variables = new Variables();
    // The player reads as an auditor of its own, so that a scenario may give the admin's seat away.
    private final Client auditor;

    public Player(Server server) {
        this.server = server;
        auditor = server.party("runner-auditor");
        server.grant("auditor", auditor.id());
        for (Client party : new Client[] {server.admin(), server.nobody(), auditor}) {
            parties.put(party.id(), party);
        }
    }

    public void play(Case played) {
        for (Step step : played.steps()) {
            try {
                play(step);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        "%s %s%n  %s%n  %s".formatted(step.place(), played.title(), step.line(), e.getMessage()), e);
            }
        }
    }

    /** The client of a party that the scenario has registered, or of admin or nobody. */
    public Client party(String id) {
        Client party = parties.get(id);
        if (party == null) {
            throw new IllegalArgumentException(id + " has no key");
        }
        return party;
    }

    public void checkTrialBalance() {
        auditor.get("/v1/audit/trial-balance").ok().matches("{'balanced':true}");
    }

    public void checkAudit() {
        auditor.get("/v1/audit/verify").ok().matches("{'problems':[],'ok':true}");
    }

    private void play(Step step) {
        String line = variables.expand(step.line());
        Matcher request = REQUEST.matcher(line);
        if (request.matches()) {
            Expectations.check(send(request, step.file()), step.expectations(), variables);
        } else if (step.expectations().isEmpty()) {
            perform(Words.of(line));
        } else {
            throw new IllegalArgumentException("Only a request takes expectations");
        }
    }

    private void perform(Words words) {
        switch (words.first()) {
            case "asset" -> server.asset(words.argument(0), Integer.parseInt(words.argument(1)));
            case "parties" -> words.arguments().forEach(id -> parties.put(id, server.party(id)));
            case "key" -> parties.put(words.argument(0), server.nobody().as(words.argument(0), words.argument(1)));
            case "role" -> server.grant(words.argument(0), words.argument(1));
            case "fund" -> server.fund(words.argument(0), words.argument(1), words.argument(2));
            case "clock" -> advanceClock(Long.parseLong(words.rest()));
            case "balance" ->
                assertThat(auditor.balance(words.argument(0), words.argument(1)))
                        .isEqualTo(words.argument(2));
            case "restart" -> server.process().restart();
            default -> throw new IllegalArgumentException("Not a step");
        }
    }

    private void advanceClock(long seconds) {
        server.advanceClock(seconds);
        variables.advanceClock(seconds);
    }

    private Reply send(Matcher request, List<String> file) {
        Client party = party(request.group("party"));
        Client client = party.actingAs(request.group("actAs")).idempotent(request.group("key"));
        String path = UNSAFE_IN_URL
                .matcher(request.group("path"))
                .replaceAll(unsafe -> URLEncoder.encode(unsafe.group(), UTF_8));
        if (request.group("method").equals("GET")) {
            return client.get(path);
        }
        String body = file.isEmpty()
                ? requireNonNullElse(request.group("body"), "")
                : variables.expand(String.join("\n", file)) + "\n";
        Reply reply = client.send("POST", path, body);
        if (reply.isOk() && !reply.isReplayed() && path.equals("/v1/system/advance-clock")) {
            variables.advanceClock(Json.parse(body).required("seconds").longValue());
        }
        return reply;
    }
}
