package dev.bursar.server;

import static dev.bursar.server.harness.Declared.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Shape;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing can be erased once it is hashed, so every text of every event must be sealed or be known to name nobody. */
class PersonalFieldsTest {
    /** Ids, paths and free text, which docs/privacy.md leaves to the operator. Think before you add to it. */
    private static final Set<String> NOT_PERSONAL = Set.of(
            "bank_account_opened.bic",
            "bank_account_opened.holderName",
            "bank_account_opened.iban",
            "bank_account_opened.number",
            "bank_entry_booked.date",
            "bank_entry_booked.endToEndId",
            "bank_entry_booked.fingerprint",
            "bank_entry_booked.note",
            "bank_entry_booked.returnReason",
            "bank_entry_erased.reason",
            "bank_entry_matched.note",
            "bank_entry_unmatched.reason",
            "bank_statement_booked.date",
            "bank_statement_booked.fingerprint",
            "chart_set.accounts.code",
            "chart_set.accounts.kind",
            "chart_set.accounts.name",
            "clock_reset.reason",
            "debt_written_off.reason",
            "funds_received.reference",
            "funds_reversed.reason",
            "funds_transferred.reference",
            "funds_withdrawn.reference",
            "hold_placed.reference",
            "identity_linked.issuer",
            "invoice_collected.transactionId",
            "invoice_dispute_resolved.resolution",
            "invoice_forgiven.reason",
            "invoice_metadata_updated.lineItems.description",
            "invoice_payment_recorded.transactionId",
            "invoice_recovery_paid.transactionId",
            "invoice_tag_added.tag",
            "invoice_tag_removed.tag",
            "invoice_uploaded.description",
            "invoice_uploaded.number",
            "invoice_uploaded.tags",
            "key_issued.label",
            "key_issued.scopes",
            "market_configured.settings",
            "meta_set.metadata",
            "meta_upd.metadata",
            "party_erased.reason",
            "payment_file_created.executionDate",
            "payment_file_created.messageId",
            "payout_failed.reason",
            "payout_requested.endToEndId",
            "payout_returned.reason",
            "prop_new.path",
            "treasury_funded.reference",
            "treasury_paid.reference",
            "vault_charged.requestId",
            "vault_deducted.requestId",
            "vault_metadata_set.metadata",
            "vault_metadata_updated.metadata",
            "vault_metadata_updated.previous",
            "vault_refunded.requestId",
            "vault_reserve_released.requestId",
            "vault_reserved.requestId",
            "webhook_created.source",
            "webhook_created.types",
            "webhook_created.url");

    /** A proposal holds another command's, and a bank's entries come from a file, which no proposal can send. */
    private static final Set<String> ONLY_IN_EVENTS = Set.of("body", "counterparty", "counterpartyAccount");

    @Test
    void everyTextInAnEventIsSealedOrListedAsNotPersonal() {
        assertThat(CATALOG.events().byName().entrySet().stream()
                        .flatMap(type -> clearTexts(type.getKey(), Shape.of(type.getValue()))))
                .containsExactlyInAnyOrderElementsOf(NOT_PERSONAL);
    }

    @Test
    void commandsAndEventsMarkTheSameFields() {
        Set<String> inCommands = marked(CATALOG.commands().all().stream().map(CommandRoute::shape));

        assertThat(marked(CATALOG.events().byName().values().stream().map(Shape::of)))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(inCommands.stream(), ONLY_IN_EVENTS.stream())
                        .toList());
    }

    private static Stream<String> clearTexts(String path, Shape shape) {
        if (shape instanceof Shape.Struct struct) {
            // Only an event's own fields are sealed, so a mark further down does not count.
            return struct.fields().stream()
                    .filter(field -> field.personal() == null || path.contains("."))
                    .flatMap(field -> clearTexts(path + '.' + field.name(), field.shape()));
        }
        if (shape instanceof Shape.ListOf list) {
            return clearTexts(path, list.item());
        }
        if (shape instanceof Shape.MapOf map) {
            return clearTexts(path, map.value());
        }
        Shape.Kind kind = ((Shape.Scalar) shape).kind();
        return kind == Shape.Kind.TEXT || kind == Shape.Kind.JSON ? Stream.of(path) : Stream.of();
    }

    private static Set<String> marked(Stream<Shape.Struct> records) {
        return records.flatMap(record -> record.fields().stream())
                .filter(field -> field.personal() != null)
                .map(Shape.Field::name)
                .collect(Collectors.toSet());
    }
}
