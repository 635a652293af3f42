package dev.bursar.server.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Made-up electronic invoices, with the elements that are read and some that must not be mistaken for them. */
public final class SampleDocuments {
    private SampleDocuments() {}

    /** What is added goes in among the invoice's own elements. */
    public static String ubl(String number, String amountDue, String added) {
        return """
            <?xml version="1.0" encoding="UTF-8"?>
            <Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:cac" xmlns:cbc="urn:cbc">
              <cbc:ID>%s</cbc:ID><cbc:IssueDate>2030-01-10</cbc:IssueDate>%s
              <cbc:DocumentCurrencyCode>USD</cbc:DocumentCurrencyCode>
              <cac:OrderReference><cbc:ID>ORDER-9</cbc:ID></cac:OrderReference>
              <cac:AccountingSupplierParty><cac:Party><cac:PartyName><cbc:Name>Müller Holz</cbc:Name></cac:PartyName></cac:Party></cac:AccountingSupplierParty>
              <cac:AccountingCustomerParty><cac:Party><cac:PartyName><cbc:Name>Secret Buyer</cbc:Name></cac:PartyName></cac:Party></cac:AccountingCustomerParty>
              <cac:LegalMonetaryTotal><cbc:TaxInclusiveAmount currencyID="USD">999.00</cbc:TaxInclusiveAmount>
                <cbc:PayableAmount currencyID="USD">%s</cbc:PayableAmount></cac:LegalMonetaryTotal>
              <cac:InvoiceLine><cbc:ID>1</cbc:ID></cac:InvoiceLine>
            </Invoice>
            """.formatted(number, added, amountDue);
    }

    public static String cii(String number, String amountDue, String typeCode) {
        return """
            <rsm:CrossIndustryInvoice xmlns:rsm="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100" xmlns:ram="urn:ram" xmlns:udt="urn:udt">
              <rsm:ExchangedDocument><ram:ID>%s</ram:ID><ram:TypeCode>%s</ram:TypeCode>
                <ram:IssueDateTime><udt:DateTimeString format="102">20300110</udt:DateTimeString></ram:IssueDateTime></rsm:ExchangedDocument>
              <rsm:SupplyChainTradeTransaction><ram:ApplicableHeaderTradeSettlement>
                <ram:InvoiceCurrencyCode>USD</ram:InvoiceCurrencyCode>
                <ram:SpecifiedTradePaymentTerms><ram:DueDateDateTime><udt:DateTimeString format="102">20300302</udt:DateTimeString></ram:DueDateDateTime></ram:SpecifiedTradePaymentTerms>
                <ram:SpecifiedTradeSettlementHeaderMonetarySummation><ram:GrandTotalAmount>999.00</ram:GrandTotalAmount>
                  <ram:DuePayableAmount>%s</ram:DuePayableAmount></ram:SpecifiedTradeSettlementHeaderMonetarySummation>
              </ram:ApplicableHeaderTradeSettlement></rsm:SupplyChainTradeTransaction>
            </rsm:CrossIndustryInvoice>
            """.formatted(number, typeCode, amountDue);
    }

    /** Names and contents in turn. */
    public static byte[] zip(String... parts) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(parts[i + 1].getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }
}
