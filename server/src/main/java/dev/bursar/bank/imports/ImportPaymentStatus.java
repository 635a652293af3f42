package dev.bursar.bank.imports;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankPayoutCommand.RejectPayouts;
import dev.bursar.bank.api.RejectedPayouts;
import dev.bursar.bank.api.StatusReport;
import dev.bursar.bank.format.StatementFileFault;
import dev.bursar.bank.format.StatusReports;
import dev.bursar.core.api.Problem;
import dev.bursar.core.catalog.Binder;
import dev.bursar.server.imports.Admission;
import dev.bursar.server.imports.Directory;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.Recipe;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.ImportFindings;
import dev.bursar.server.imports.table.ImportTable;
import dev.bursar.server.imports.table.Line;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A bank's answer to a payment file. */
record ImportPaymentStatus(BankAccountId bankAccount) implements Recipe {
    static final int HEAP_BYTES_PER_PAYMENT = 4 << 10;

    @Override
    public void admit(Admission admission) {
        admission.requireRight(RejectPayouts.class, bankAccount);
    }

    @Override
    public List<ImportColumn> columns(Directory directory, Set<String> mapped) {
        return List.of();
    }

    @Override
    public Optional<ImportTable> documents(byte[] file, ImportFindings findings) {
        return Optional.of(NO_TABLE);
    }

    @Override
    public void plan(ImportRows rows, Plan plan) {
        StatusReport report;
        try {
            report = StatusReports.read(rows.file());
        } catch (StatementFileFault fault) {
            rows.findings().problem(1, null, null, fault.code(), fault.detail());
            return;
        }
        List<StatusReport.ReportedPayment> payments = report.batches().stream()
                .flatMap(batch -> batch.payments().stream())
                .toList();

        for (StatusReport.ReportedPayment payment : payments) {
            plan.reserve(HEAP_BYTES_PER_PAYMENT);
            StatusReport.Ruling ruling = payment.ruling();
            rows.addToPreview(() -> ruling == null
                    ? Map.of("endToEndId", payment.endToEndId())
                    : new TreeMap<>(Map.of(
                            "endToEndId", payment.endToEndId(), "rejected", Boolean.toString(ruling.rejected()))));
        }
        String asset = ImportedAccount.read(bankAccount, rows.directory()).asset();
        plan.add(new RejectPayouts(bankAccount, report), new Rejections(rows, plan, asset));
    }

    private record Rejections(ImportRows rows, Plan plan, String asset) implements Plan.Origin {
        @Override
        public void refused(Problem problem) {
            Line whole = new Line(1, List.of());
            rows.directory().wording().note(whole, asset);
            rows.findings()
                    .problem(
                            1,
                            null,
                            null,
                            problem.code(),
                            rows.directory().wording().of(problem, whole));
        }

        @Override
        public void accepted(@Nullable Object result) {
            RejectedPayouts rejected = (RejectedPayouts) Objects.requireNonNull(result);
            rejected.unknownIds()
                    .forEach(id -> rows.findings()
                            .warn("%s is unknown to this bank account, and changed nothing."
                                    .formatted(Binder.quote(id))));
            plan.report(() -> new Plan.Booked(rejected.failed(), Map.of(asset, rejected.total()), null));
        }
    }
}
