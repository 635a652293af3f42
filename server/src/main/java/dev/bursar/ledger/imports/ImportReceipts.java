package dev.bursar.ledger.imports;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Problem;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.command.BookedReceipts.Receipt;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.imports.Admission;
import dev.bursar.server.imports.Direction;
import dev.bursar.server.imports.Directory;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.PartyColumn;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.Recipe;
import dev.bursar.server.imports.Statuses;
import dev.bursar.server.imports.Sums;
import dev.bursar.server.imports.Vocabulary;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Identifiers;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.Line;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Money that has come in for parties. */
record ImportReceipts(@Nullable AssetId asset) implements Recipe {
    private static final Map<String, String> BLAME = Map.of("PartyNotFound", "party", "Unauthorized", "party");
    private static final int HEAP_BYTES_PER_REFERENCE = 1 << 10;
    private static final String UNLESS_ALLOWED =
            " Send skip=Duplicate to leave such rows out, or duplicates=allow to book them too.";

    private static final Vocabulary RECEIVED = Vocabulary.of("""
            paid, succeeded, success, successful, completed, complete, settled, cleared, posted, booked, book, received,
            captured, confirmed, processed, reconciled, unreconciled, matched, deposited, credited, available, executed,
            done, ok, closed, approved, accepted, paid out, paid in full, collected, payment received,
            bezahlt, gebucht, verbucht, abgeschlossen, erfolgreich, eingegangen, erhalten, ausgeführt, gutgeschrieben,
            bestätigt, beglichen, erledigt, umsatz gebucht,
            payé, réglé, reçu, encaissé, terminé, effectué, réussi, validé, comptabilisé, exécuté, confirmé, complété, crédité,
            pagado, cobrado, recibido, completado, realizado, liquidado, contabilizado, exitoso, aprobado, abonado, acreditado,
            betaald, voltooid, geslaagd, ontvangen, geboekt, verwerkt, voldaan, afgerond, uitgevoerd, gelukt, bevestigd""");
    private static final Vocabulary NOT_RECEIVED = Vocabulary.of("""
            failed, failure, payment failed, unsuccessful, error, pending, pdng, processing, in progress, in transit, on hold,
            held, denied, returned, bounced, expired, blocked, incomplete, uncaptured, uncleared, unclaimed, unpaid, not paid,
            open, scheduled, initiated, authorized, authorised, awaiting payment, refund, partially refunded, partial refund,
            reversal, reverted, chargeback, charged back, requires payment method, requires action, requires capture,
            requires confirmation,
            fehlgeschlagen, gescheitert, fehler, ausstehend, offen, vorgemerkt, umsatz vorgemerkt, in bearbeitung, schwebend,
            zurückgebucht, rückgebucht, rücklastschrift, rückbuchung, zurückgezahlt, teilweise erstattet, abgelaufen,
            unbezahlt, nicht bezahlt, einbehalten,
            échoué, échec, en échec, en attente, en cours, en suspens, impayé, non payé, expiré, retourné, contrepassé,
            partiellement remboursé,
            fallido, fallado, pendiente, en proceso, en curso, devuelto, denegado, impagado, no pagado, caducado, retenido,
            parcialmente reembolsado, reembolsado parcialmente,
            mislukt, in behandeling, in afwachting, openstaand, verlopen, onbetaald, niet betaald, teruggestort,
            teruggedraaid, gereserveerd, gedeeltelijk terugbetaald""");

    private static final ImportColumn REFUNDED = ImportColumn.of(
                    "refunded", """
            amount refunded, refunded amount, refund amount, erstatteter betrag, erstattungsbetrag, montant remboursé,
            importe reembolsado, terugbetaald bedrag""", "refund, refunds, erstattet, erstattung, remboursé, reembolsado, terugbetaald")
            .summed()
            .optional();
    private static final ImportColumn CAPTURED = ImportColumn.of(
                    "captured", "is captured, capturé, capturado", "paid, is paid, success, successful, succeeded")
            .optional();

    private static final ImportColumn PENDING = ImportColumn.of(
                    "pending", "is pending, vorgemerkt, en attente, pendiente, in behandeling", "")
            .optional();

    @Override
    public void admit(Admission admission) {
        admission.requireRight(Fund.class, admission.caller().party());
    }

    @Override
    public List<ImportColumn> columns(Directory directory, Set<String> mapped) {
        List<ImportColumn> own = List.of(
                ImportColumn.of(
                                "party",
                                "party id, party name, customer, payer, client, investor, shareholder, kunde, zahler, auftraggeber, payeur, cliente, pagador, klant, betaler",
                                "name, customer name, customer id, holder, account, nom, nombre, naam, naam/omschrijving, naam tegenpartij, "
                                        + "begünstigter/zahlungspflichtiger, name zahlungsbeteiligter, zahlungspflichtiger, auftraggeber/empfänger")
                        .namingGroups(),
                Direction.amount(ImportColumn.of(
                                "amount",
                                "amount received, payment amount, betrag, montant, importe, monto, bedrag",
                                "total, value, sum, payment, umsatz, umsatz (ohne soll/haben-kz)")
                        .summed()),
                asset == null ? ASSET : ASSET.optional(),
                ImportColumn.of(
                                "reference",
                                "ref, payment reference, reference no, reference number, referenz, referencia, referentie, betalingskenmerk",
                                "memo, verwendungszweck, kenmerk")
                        .optional(),
                ImportColumn.of(
                                "transactionId",
                                "txn id, transaktionscode, transaktions-id, id de transaction, id de transacción, transactie-id",
                                "")
                        .optional(),
                REFUNDED,
                CAPTURED,
                PENDING);
        return Stream.of(own, Direction.COLUMNS, Statuses.COLUMNS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void plan(ImportRows rows, Plan plan) {
        PartyColumn parties = new PartyColumn(rows, plan, "party");
        Direction direction = new Direction(rows, asset);
        Statuses statuses = new Statuses(rows, RECEIVED, NOT_RECEIVED);
        String references = rows.table().has("reference") ? "reference" : "transactionId";
        rows.readAs("reference", references);
        rows.passOver("transactionId");
        Map<Receipt, Line> firstRows = new HashMap<>();
        for (Line row : rows.all()) {
            statuses.check(row);
            checkKept(rows, row);
            Sums.Sum sum = direction.read(row);
            if (sum != null) {
                rows.worth(row, sum);
                if (sum.amount().isNegative()) {
                    rows.notEligible(row, "amount", "This is money going out, not a receipt.");
                }
            }
            String party = parties.read(row);
            String reference = rows.optional(row, references, Identifiers::read);
            if (party == null || sum == null || !rows.isSound(row)) {
                continue;
            }
            Receipt receipt = new Receipt(
                    new PartyId(party), new AssetId(sum.asset()), sum.amount(), requireNonNullElse(reference, ""));
            Line first = reference == null || rows.allowsDuplicates() ? null : firstRows.putIfAbsent(receipt, row);
            if (first != null) {
                rows.problem(
                        row,
                        references,
                        "Duplicate",
                        "Row %d has the same party, amount and reference.%s".formatted(first.number(), UNLESS_ALLOWED));
                continue;
            }
            ObjectNode body = Plan.body()
                    .put("asset", sum.asset())
                    .put("amount", sum.amount().toString())
                    .put("reference", reference);
            plan.total(sum.asset(), sum.amount());
            plan.reserve(reference == null ? 0 : HEAP_BYTES_PER_REFERENCE);
            plan.add("/v1/parties/" + party + "/fund", body, new Funded(rows, plan, row, receipt));
        }
    }

    private static void checkKept(ImportRows rows, Line row) {
        Cell captured = rows.table().cell(row, CAPTURED.name());
        if (!captured.isEmpty() && !Vocabulary.isSet(captured)) {
            rows.notEligible(row, CAPTURED.name(), "The payment is marked as not collected.");
        }
        if (Vocabulary.isSet(rows.table().cell(row, PENDING.name()))) {
            rows.notEligible(row, PENDING.name(), "The payment is marked as pending.");
        }
        if (Vocabulary.isSet(rows.table().cell(row, REFUNDED.name()))) {
            rows.notEligible(
                    row,
                    REFUNDED.name(),
                    "Some or all of the payment was refunded, so its amount is not what was kept.");
        }
    }

    /** Judged as the writer runs the row, so that two files sent at once cannot both book it. */
    private record Funded(ImportRows rows, Plan plan, Line row, Receipt receipt) implements Plan.Origin {
        @Override
        public void refused(Problem problem) {
            plan.at(row, "amount", BLAME).refused(problem);
        }

        @Override
        public void accepted(@Nullable Object result) {
            if (!rows.allowsDuplicates() && plan.wasBookedBefore(receipt)) {
                rows.problem(
                        row,
                        "reference",
                        "Duplicate",
                        "The same receipt was booked in the last 14 days." + UNLESS_ALLOWED);
            }
        }
    }
}
