package dev.bursar.server.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.catalog.Samples;
import dev.bursar.invoice.api.NotificationId;
import dev.bursar.server.present.Fields;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Finds the commands that are open to someone now, by trying each as a dry run. So the console repeats no rule. */
record Actions(Visit visit) {
    /** Refusals that say "not now", whatever values the command were given. */
    private static final Set<String> NOT_NOW = Set.of(
            "ContractPaused",
            "ContractFrozen",
            "OfferingPaused",
            "OperationPaused",
            "InvalidStatus",
            "InvalidKYCStatus",
            "KYCAlreadyPending",
            "KYCAlreadyVerified",
            "DisputeActive",
            "DisputeNotFound",
            "DisputeAlreadyExists",
            "DisputeNotUnderReview",
            "NotFunded",
            "AlreadyRated",
            "InvoiceNotAvailableForFunding",
            "LoanNotPending",
            "LoanNotActive",
            "RequestExpired",
            "SelfVouch",
            "AlreadyVouched",
            "UserBanned",
            "UnableToVouch",
            "DepositLocked",
            "DefaultPending",
            "AmendmentNotAllowed",
            "IssuerTransferPending",
            "SnapshotNotEnabled",
            "MultisigNotInitialized",
            "NoPendingTransfer",
            "NotHalted",
            "EmergencyWithdrawNotFound",
            "SandboxOnly");

    /** A list's rows offer these, by the field that names the row. */
    private static final Map<String, List<String>> ON_ROWS =
            Map.of("bidId", List.of("accept-bid", "withdraw-bid"), "keyId", List.of("revoke-key"));

    /** A flash loan needs a batch, which a form is not. */
    private static final Set<String> NEVER = Set.of("flash-borrow", "flash-repay");

    /** Those sent to the thing at this path, or those that create something in this collection. */
    List<Link> at(String path) {
        Routes.Match<CommandRoute> create = CommandCatalog.find("/v1" + path);
        if (create != null) {
            return isOpen(path, create)
                    ? List.of(Link.to(Words.of(create.route().name()), CommandPage.PATH + path))
                    : List.of();
        }
        return CommandCatalog.all().stream()
                .map(route -> route.post().path())
                .map(route -> route.substring(route.lastIndexOf('/') + 1))
                .distinct()
                .filter(verb ->
                        !NEVER.contains(verb) && ON_ROWS.values().stream().noneMatch(verbs -> verbs.contains(verb)))
                .filter(verb -> isOpen(path + '/' + verb, CommandCatalog.find("/v1" + path + '/' + verb)))
                .map(verb -> Link.to(Words.of(verb), CommandPage.PATH + path + '/' + verb))
                .toList();
    }

    List<Link> onRow(String thing, Fields row) {
        if (row.find("id") instanceof NotificationId item) {
            return row.get("read", Boolean.class)
                    ? List.of()
                    : List.of(Link.button("Mark read", item.source() + "/mark-read"));
        }
        if (row.find("offering") instanceof Target offering) {
            return List.of(Link.button("Claim", offering.source() + "/claim"));
        }
        String target = row.find("invoice") instanceof Target invoice ? invoice.source() : thing;
        return ON_ROWS.entrySet().stream()
                .filter(entry -> row.find(entry.getKey()) != null && !Boolean.TRUE.equals(row.find("revoked")))
                .flatMap(entry -> {
                    Map<String, String> body = Map.of(
                            entry.getKey(), row.get(entry.getKey(), Id.class).value());
                    return entry.getValue().stream()
                            .filter(verb -> visit.objectionTo(target + '/' + verb, Json.MAPPER.valueToTree(body))
                                    .filter(problem -> !problem.code().equals("InsufficientFunds"))
                                    .isEmpty())
                            .map(verb -> Link.to(Words.of(verb), CommandPage.PATH + target + '/' + verb, body));
                })
                .toList();
    }

    /** A command that needs no values is open if it would do something. One that does is open unless no values could help. */
    private boolean isOpen(String path, Routes.@Nullable Match<CommandRoute> match) {
        if (match == null) {
            return false;
        }
        boolean needsValues = !match.route().bodyFields().stream()
                .allMatch(field -> (!field.required() && field.type() == Long.class) || field.defaultText() != null);
        JsonNode sample = Samples.body(match, visit.party().value());
        return needsValues
                ? visit.objectionTo(path, sample)
                        .filter(problem -> problem.status() == 403 || NOT_NOW.contains(problem.code()))
                        .isEmpty()
                : visit.wouldChangeSomething(path, sample);
    }
}
