package dev.bursar.invoice.imports;

import dev.bursar.core.catalog.Binder;
import dev.bursar.server.imports.document.UnreadableDocument;
import dev.bursar.server.imports.document.XmlElement;
import dev.bursar.server.imports.document.XmlReader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What financing needs of an EN 16931 invoice, as it is written there. A text is empty where the document has none.
 *
 * @param amountCurrency the one that the amount due names for itself
 */
record ElectronicInvoice(
        String number,
        String typeCode,
        String issueDate,
        String dueDate,
        String currency,
        String amountDue,
        String amountCurrency,
        boolean paysAnother) {
    private static final String CREDIT_NOTE = "381";

    /** Lines, notes and attachments are most of a document, and none of it is needed. */
    private static final XmlReader READER = new XmlReader(
            Set.of(
                    "InvoiceLine",
                    "CreditNoteLine",
                    "IncludedSupplyChainTradeLineItem",
                    "AdditionalDocumentReference",
                    "AdditionalReferencedDocument",
                    "Attachment",
                    "UBLExtensions",
                    "Note",
                    "IncludedNote",
                    "Description"),
            Map.of());

    /** Throws {@link UnreadableDocument} for anything but UBL or CII, alone or in Peppol's envelope. */
    static ElectronicInvoice read(byte[] file) {
        XmlElement outer = READER.read(file);
        XmlElement root = outer.name().equals("StandardBusinessDocument")
                ? outer.first("Invoice", "CreditNote", "CrossIndustryInvoice").orElse(outer)
                : outer;
        if (root.name().equals("CrossIndustryInvoice")) {
            return ofCii(root);
        }
        if (Set.of("Invoice", "CreditNote").contains(root.name())
                && root.first("LegalMonetaryTotal", "AccountingSupplierParty", "DocumentCurrencyCode")
                        .isPresent()) {
            return ofUbl(root);
        }
        throw new UnreadableDocument(
                "This XML is a %s, and no EN 16931 invoice in UBL or CII.".formatted(Binder.quote(root.name())));
    }

    private static ElectronicInvoice ofUbl(XmlElement root) {
        String seller = "AccountingSupplierParty/Party/";
        Optional<XmlElement> due = root.first("LegalMonetaryTotal/PayableAmount");
        return new ElectronicInvoice(
                root.textAt("ID"),
                root.name().equals("CreditNote") ? CREDIT_NOTE : root.textAt("InvoiceTypeCode"),
                root.textAt("IssueDate"),
                root.textAt("DueDate", "PaymentMeans/PaymentDueDate"),
                root.textAt("DocumentCurrencyCode"),
                due.map(XmlElement::text).orElse(""),
                due.map(amount -> amount.attribute("currencyID")).orElse(""),
                isAnother(
                        root.first("PayeeParty").map(payee -> payee.textAt("PartyName/Name")),
                        root.textAt(seller + "PartyLegalEntity/RegistrationName"),
                        root.textAt(seller + "PartyName/Name")));
    }

    private static ElectronicInvoice ofCii(XmlElement root) {
        String settlement = "SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/";
        String seller = "SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/";
        Optional<XmlElement> due =
                root.first(settlement + "SpecifiedTradeSettlementHeaderMonetarySummation/DuePayableAmount");
        return new ElectronicInvoice(
                root.textAt("ExchangedDocument/ID"),
                root.textAt("ExchangedDocument/TypeCode"),
                root.textAt("ExchangedDocument/IssueDateTime/DateTimeString"),
                // The extended profile has terms for each discount and instalment. All is due with the last.
                root.all(settlement + "SpecifiedTradePaymentTerms/DueDateDateTime/DateTimeString")
                        .map(XmlElement::text)
                        .max(Comparator.naturalOrder())
                        .orElse(""),
                root.textAt(settlement + "InvoiceCurrencyCode"),
                due.map(XmlElement::text).orElse(""),
                due.map(amount -> amount.attribute("currencyID")).orElse(""),
                isAnother(
                        root.first(settlement + "PayeeTradeParty").map(payee -> payee.textAt("Name")),
                        root.textAt(seller + "Name"),
                        root.textAt(seller + "SpecifiedLegalOrganization/TradingBusinessName")));
    }

    private static boolean isAnother(Optional<String> payee, String... seller) {
        return payee.filter(name -> name.isEmpty() || Arrays.stream(seller).noneMatch(name::equalsIgnoreCase))
                .isPresent();
    }
}
