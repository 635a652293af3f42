package dev.bursar.core.console.form;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Problem;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import java.util.Set;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Under a multisig, an admin's form lets a signer propose what it would have sent. */
public final class Proposing {
    static final String PATH = "/proposals";

    private static final Set<String> NOT_ALONE =
            Set.of(CommonError.Unauthorized.name(), CommonError.NotAdmin.name(), CommonError.MultisigRequired.name());

    private Proposing() {}

    /** Whether the visitor can propose a command that it was refused. */
    public static boolean isOpenAfter(Problem problem, CommandRoute route, Visit visit) {
        return NOT_ALONE.contains(problem.code()) && route.isOpenToAdmin() && visit.isSigner() && visit.maySend(PATH);
    }

    static ObjectNode proposalOf(String path, ObjectNode body) {
        return JsonNodeFactory.instance.objectNode().put("path", "/v1" + path).set("body", body);
    }

    static String outlook(String command, Visit visit) {
        return "You propose: %s. It runs once %d of the %s have approved, and your proposal counts as one approval."
                .formatted(
                        command,
                        visit.multisig().threshold(),
                        Words.count(visit.multisig().owners().size(), "signer"));
    }
}
