package dev.bursar.server.walk;

import static dev.bursar.server.harness.Declared.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import java.util.List;
import java.util.Map;

/** One command of the catalog, aimed at the world's target with a generated body. */
record Attempt(String route, String path, String body) {
    private static final List<String> BEFORE_THE_RIGHT =
            List.of("Unauthenticated", "NotFound", "MalformedRequest", "ContractPaused", "ContractFrozen");
    private static final Map<Right, String> OWN_CODES = Map.of(
            Right.ADMIN_ALONE, "NotAdmin",
            Right.RATER, "NotRater",
            Right.DISPUTANT, "DisputeNotAuthorized",
            Right.VERIFIED_BUSINESS, "BusinessNotVerified");

    static List<Attempt> all() {
        return CATALOG.commands().all().stream().map(Attempt::of).toList();
    }

    private static Attempt of(CommandRoute command) {
        String route = command.post().path();
        return new Attempt(route, Aim.path(route, World.TARGET), Aim.body(command));
    }

    boolean is(Right right) {
        return right.covers(route);
    }

    boolean isOpenToAdmin() {
        return is(Right.ADMIN_ALONE) || is(Right.ADMIN_TOO);
    }

    /** The same command, to be run by a proposal that is ready. */
    Attempt proposedIn(World world) {
        return new Attempt(route, world.propose(path, body), "");
    }

    /** Sent in earnest, and refused. */
    void isRefused(Client sender, String code) {
        sender.send("POST", path, body).refused(code);
    }

    /** Sent as a dry run, and neither halted nor refused for want of a right. Its own rules may still refuse it. */
    void reachesItsRules(Client sender) {
        Reply reply = sender.send("POST", path + "?dryRun=true", body);
        if (!reply.isOk()) {
            assertThat(reply.status()).as("%s: %s", route, reply).isIn(404, 409, 422);
            assertThat(reply.string("code")).as("%s: %s", route, reply).isNotIn(BEFORE_THE_RIGHT);
        }
    }

    /** Treated as it is when its sender has no office, no role and no part in the target. */
    void meetsAStranger(Client sender) {
        if (is(Right.OPEN)) {
            reachesItsRules(sender);
        } else {
            isRefused(sender, codeForAStranger());
        }
    }

    private String codeForAStranger() {
        return OWN_CODES.keySet().stream()
                .filter(this::is)
                .map(OWN_CODES::get)
                .findAny()
                .orElse("Unauthorized");
    }
}
