package dev.bursar.server.imports;

import dev.bursar.server.imports.table.ImportColumn;
import java.util.StringJoiner;

/** What a column of currencies is headed: a word for currency, alone or with what it is the currency of. */
final class CurrencyHeaders {
    private static final String WORDS = """
            currency, currency code, currency id, currency iso code, currency name, currency symbol, iso currency,
            iso currency code, ccy, ccy code, curr, cur, crcy, cy, währung, waehrung, wahrung, währungscode, währungskennzeichen,
            wkz, whg, devise, code devise, monnaie, moneda, divisa, código de moneda, código moneda, valuta, valutacode,
            munt, muntsoort, munteenheid""";
    /** The row's own amount. */
    private static final String OF_THE_ROW = """
            invoice, inv, transaction, txn, trx, trans, tx, payment, amount, document, doc, billing, bill, receipt, revenue,
            sales, order, charge, total, gross, net, paid, received, deposit, transfer, credit, payout, entry, posting, iso,
            rechnung, rechnungs, beleg, umsatz, betrag, betrags, zahlung, zahlungs, transaktions, buchung, buchungs,
            facture, paiement, montant, opération, règlement, pièce, factura, pago, importe, operación, transacción, documento,
            factuur, betaling, betalings, bedrag, transactie""";
    /** Often a second currency beside the row's own, so these count only where the file has no other. */
    private static final String OF_SOMETHING_ELSE = """
            account, base, home, local, foreign, original, source, target, settlement, reporting, functional, company,
            customer, client, payer, presentment, converted, instructed, balance, price, statement, bank, ledger,
            konto, basis, haus, fremd, basisumsatz, compte, origine, cuenta, origen, extranjera, rekening, vreemde""";

    private static final String LEADS =
            "currency of, währung der, devise de, devise de la, devise de l, devise du, devise d, monnaie de, monnaie du, moneda de, moneda de la, moneda del, divisa de, divisa de la, divisa del, valuta van";

    private CurrencyHeaders() {}

    static ImportColumn column() {
        return ImportColumn.of(
                "asset", "asset id, asset code, " + WORDS + "," + qualified(OF_THE_ROW), qualified(OF_SOMETHING_ELSE));
    }

    private static String qualified(String qualifiers) {
        StringJoiner headers = new StringJoiner(",");
        for (String qualifier : qualifiers.split(",", -1)) {
            for (String word : WORDS.split(",", -1)) {
                headers.add(qualifier + word).add(word + qualifier);
            }
            for (String lead : LEADS.split(",", -1)) {
                headers.add(lead + qualifier);
            }
        }
        return headers.toString();
    }
}
