package dev.bursar.server.imports;

import dev.bursar.server.imports.table.ImportColumn;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a column of currencies is headed: a word for currency, alone or with what it is the currency of. */
final class CurrencyHeaders {
    private static final String ALONE = """
            asset id, asset code, currency, currency code, currency id, currency iso code, currency name, currency symbol,
            iso currency code, ccy, ccy code, curr, cur, crcy, währung, waehrung, wahrung, währungscode,
            währungskennzeichen, wkz, whg, devise, code devise, monnaie, moneda, divisa, código de moneda, código moneda,
            valuta, valutacode, munt, muntsoort, munteenheid""";

    /**
     * How one language says whose currency it is.
     *
     * @param forms with a star for the owner
     * @param own owners that are the row's own amount
     * @param other often a second currency beside the row's own, so these count only where the file has no other
     */
    private record Language(String forms, String own, String other) {
        Stream<String> headers(String owners) {
            return Stream.of(forms.split(",", -1))
                    .flatMap(form -> Stream.of(owners.split(",", -1)).map(owner -> form.replace("*", owner)));
        }
    }

    private static final List<Language> LANGUAGES = List.of(
            new Language("* currency, * currency code, * ccy, * curr, currency *, currency of *", """
                    invoice, inv, transaction, txn, trx, trans, tx, payment, amount, document, doc, billing, bill,
                    receipt, revenue, sales, order, charge, total, gross, net, paid, received, deposit, transfer,
                    credit, payout, entry, posting, iso""", """
                    account, base, home, local, foreign, original, source, target, settlement, reporting, functional,
                    company, customer, client, payer, presentment, converted, instructed, balance, price, statement,
                    bank, ledger"""),
            new Language(
                    "*währung, *swährung, *waehrung, *swaehrung, währung *, währung der *, wkz *",
                    "rechnung, beleg, umsatz, betrag, zahlung, transaktion, buchung",
                    "konto, basis, haus, fremd, original, basisumsatz"),
            new Language(
                    "devise *, devise de *, devise de la *, devise de l *, devise du *, devise d *, monnaie de *",
                    "facture, facturation, paiement, montant, opération, règlement, pièce, transaction",
                    "compte, origine, base"),
            new Language(
                    "moneda *, moneda de *, moneda de la *, moneda del *, divisa *, divisa de *, divisa de la *, divisa del *",
                    "factura, facturación, pago, importe, operación, transacción, documento",
                    "cuenta, origen, original, extranjera, local, base"),
            new Language(
                    "*valuta, *svaluta, *munt, valuta *, valuta van *",
                    "factuur, betaling, bedrag, transactie, boeking",
                    "rekening, vreemde, basis, oorspronkelijke"));

    private CurrencyHeaders() {}

    static ImportColumn column() {
        return ImportColumn.of("asset", ALONE + "," + qualified(Language::own), qualified(Language::other));
    }

    private static String qualified(Function<Language, String> owners) {
        return LANGUAGES.stream()
                .flatMap(language -> language.headers(owners.apply(language)))
                .collect(Collectors.joining(","));
    }
}
