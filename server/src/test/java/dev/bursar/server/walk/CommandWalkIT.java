package dev.bursar.server.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.bursar.server.harness.Client;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Sends every command of the catalog, present and future, and holds it to walk/rights. */
@Tag("slow")
class CommandWalkIT {
    @RegisterExtension
    static final World WORLD = new World();

    private final Client stranger = WORLD.party("stranger");

    @Test
    void everyListedRouteIsACommand() {
        List<String> routes = Attempt.all().stream().map(Attempt::route).toList();
        for (Right right : EnumSet.complementOf(
                EnumSet.of(Right.PUBLIC, Right.PERSONAL, Right.OWN_ENTRIES, Right.AUDITORS_ONLY))) {
            assertThat(right.unmatchedAmong(routes)).as("listed as %s", right).isEmpty();
        }
    }

    @Test
    void noneIsTakenWithoutAKey() {
        walk(command -> command.isRefused(WORLD.party("nobody"), "Unauthenticated"));
    }

    @Test
    void aStrangerMaySendOnlyWhatIsOpenToAll() {
        walk(command -> command.meetsAStranger(stranger));
    }

    @Test
    void anAuditorMaySendNoMoreThanAStranger() {
        walk(command -> command.meetsAStranger(WORLD.party("auditor")));
    }

    @Test
    void aPauseStopsAllButTheExempt() {
        WORLD.pause();
        walkHalted("ContractPaused", command -> command.is(Right.EXEMPT));
    }

    @Test
    void aFreezeLetsExitsThroughToo() {
        WORLD.freeze();
        walkHalted("ContractFrozen", command -> command.is(Right.EXEMPT) || command.is(Right.EXIT));
    }

    @Test
    void aPauseOutranksAFreeze() {
        WORLD.freeze();
        WORLD.pause();
        walkHalted("ContractPaused", command -> command.is(Right.EXEMPT));
    }

    @Test
    void theAdminsLoneKeyIsNotEnoughUnderAMultisig() {
        Client admin = WORLD.party("admin");
        walk(command -> {
            if (command.is(Right.LONE_KEY)) {
                command.reachesItsRules(admin);
            } else if (command.isOpenToAdmin()) {
                command.isRefused(admin, "MultisigRequired");
            } else {
                command.meetsAStranger(admin);
            }
        });
    }

    @Test
    void aProposalHasTheAdminsRightsAndNoMore() {
        Client signer = WORLD.party("signer");
        List<Attempt> proposals = Attempt.all().stream()
                .filter(command -> !command.route().startsWith("/proposals"))
                .map(command -> command.proposedIn(WORLD))
                .toList();
        walk(proposals, proposal -> {
            if (proposal.isOpenToAdmin()) {
                proposal.reachesItsRules(signer);
            } else {
                proposal.meetsAStranger(signer);
            }
        });
    }

    private void walkHalted(String code, Predicate<Attempt> goesOn) {
        walk(command -> {
            if (goesOn.test(command)) {
                command.meetsAStranger(stranger);
            } else {
                command.isRefused(WORLD.party(World.TARGET), code);
                command.isRefused(stranger, code);
            }
        });
    }

    private static void walk(Consumer<Attempt> check) {
        walk(Attempt.all(), check);
    }

    private static void walk(List<Attempt> commands, Consumer<Attempt> check) {
        long before = WORLD.position();
        assertAll(
                "Commands that depart from walk/rights", commands.stream().map(command -> () -> check.accept(command)));
        assertThat(WORLD.position()).as("the log after refusals and dry runs").isEqualTo(before);
    }
}
