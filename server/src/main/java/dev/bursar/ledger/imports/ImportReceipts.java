package dev.bursar.ledger.imports;

import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.server.imports.Admission;
import dev.bursar.server.imports.Directory;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.PartyColumn;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.Recipe;
import dev.bursar.server.imports.Sums;
import dev.bursar.server.imports.cell.Identifiers;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.Line;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Money that has come in for parties. */
record ImportReceipts(@Nullable AssetId asset) implements Recipe {
    private static final Map<String, String> BLAME = Map.of("PartyNotFound", "party", "Unauthorized", "party");

    @Override
    public void admit(Admission admission) {
        admission.requireRight(Fund.class, admission.caller().party());
    }

    @Override
    public List<ImportColumn> columns(Directory directory, Set<String> mapped) {
        return List.of(
                ImportColumn.of(
                        "party",
                        "party id, party name, customer, payer, client, investor, shareholder",
                        "name, customer name, customer id, holder, account"),
                ImportColumn.of("amount", "amount received, payment amount", "total, value, sum, payment")
                        .summed(),
                asset == null ? ASSET : ASSET.optional(),
                ImportColumn.of("reference", "ref, payment reference, reference no, reference number", "memo")
                        .optional());
    }

    @Override
    public void plan(ImportRows rows, Plan plan) {
        PartyColumn parties = new PartyColumn(rows, plan, "party");
        Sums sums = new Sums(rows, rows.numbers("amount"), asset);
        for (Line row : rows.all()) {
            String party = parties.read(row);
            Sums.Sum sum = sums.read(row);
            String reference = rows.optional(row, "reference", Identifiers::read);
            if (party != null && sum != null) {
                ObjectNode body = Plan.body()
                        .put("asset", sum.asset())
                        .put("amount", sum.amount().toString());
                plan.total(sum.asset(), sum.amount());
                plan.add(
                        "/v1/parties/" + party + "/fund",
                        body.put("reference", reference),
                        plan.at(row, "amount", BLAME));
            }
        }
    }
}
