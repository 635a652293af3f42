package dev.bursar.vault.imports;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.server.imports.Admission;
import dev.bursar.server.imports.Directory;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.Recipe;
import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Identifiers;
import dev.bursar.server.imports.cell.Numbers;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.Line;
import dev.bursar.vault.api.VaultResult.ChargedCalls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls to be charged. The right to charge goes with each vault, so lacking it is a row's problem. */
record ImportUsage() implements Recipe {
    private static final Map<String, String> BLAME =
            Map.of("Unauthorized", "vault", "PriceNotSet", "apiId", "DuplicateRequestId", "requestId");

    @Override
    public void admit(Admission admission) {}

    @Override
    public List<ImportColumn> columns(Directory directory, Set<String> mapped) {
        return List.of(
                ImportColumn.of("vault", "vault id", "tresor, coffre, bóveda, kluis")
                        .namingGroups(),
                ImportColumn.of("apiId", "api, api name", "endpoint"),
                ImportColumn.of(
                                "calls",
                                "call count, number of calls, api calls, aufrufe, appels, llamadas, aanroepen",
                                "count, requests, quantity, usage, anzahl, menge, quantité, cantidad, aantal")
                        .summed(),
                ImportColumn.of("requestId", "", "request, reference").optional());
    }

    @Override
    public void plan(ImportRows rows, Plan plan) {
        Numbers numbers = rows.numbers("calls");
        Map<String, String> assets = new HashMap<>();
        List<Integer> idle = new ArrayList<>();
        for (Line row : rows.all()) {
            Long calls = rows.read(row, "calls", numbers::count);
            if (calls != null && calls == 0) {
                idle.add(row.number());
                continue;
            }
            String vault = rows.read(row, "vault", cell -> vault(cell, assets, rows.directory()));
            String api = rows.read(row, "apiId", Identifiers::read);
            String request = rows.optional(row, "requestId", Identifiers::read);
            if (vault != null && api != null && calls != null) {
                rows.directory().wording().note(row, requireNonNull(assets.get(vault)));
                plan.add(
                        "/v1/vaults/" + vault + "/charge",
                        Plan.body().put("apiId", api).put("calls", calls).put("requestId", request),
                        new Charge(plan, plan.at(row, "calls", BLAME), requireNonNull(assets.get(vault))));
            }
        }
        if (!idle.isEmpty()) {
            rows.findings().warn("Rows of 0 calls were skipped: %d, from row %d.".formatted(idle.size(), idle.get(0)));
            if (idle.size() == rows.all().size()) {
                rows.findings()
                        .problem(
                                idle.get(0),
                                null,
                                null,
                                "NoRows",
                                "Every row has 0 calls, so there is nothing to charge.");
            }
        }
    }

    /** Also notes the vault's asset, which the totals need. */
    private static String vault(Cell cell, Map<String, String> assets, Directory directory) {
        String vault = Identifiers.read(cell);
        if (!Id.isWellFormed(vault)
                || assets.computeIfAbsent(vault, id -> assetOf(id, directory)).isEmpty()) {
            throw new BadCell("VaultNotFound", "No vault has this id.");
        }
        return vault;
    }

    private static String assetOf(String vault, Directory directory) {
        try {
            return directory.get("/v1/vaults/" + vault).required("asset").asString();
        } catch (Refusal refusal) {
            if (refusal.code().status() != 404) {
                throw refusal;
            }
            return "";
        }
    }

    private record Charge(Plan plan, Plan.Origin row, String asset) implements Plan.Origin {
        @Override
        public void refused(Problem problem) {
            row.refused(problem);
        }

        @Override
        public void accepted(@Nullable Object result) {
            plan.total(asset, ((ChargedCalls) requireNonNull(result)).amount());
        }
    }
}
