package dev.bursar.server.invoice;

import java.util.List;
import java.util.Random;

/** A command on an invoice, and the one party besides its caller that it may debit. */
record Move(String caller, String verb, String body, String alsoDebits) {
    static final List<String> BUSINESSES = List.of("acme", "bolt");
    static final List<String> INVESTORS = List.of("ivy", "joe");
    static final String INSURER = "lloyd";
    static final String VERIFIER = "vera";

    /** Mostly one that suits the invoice's status, and now and then any. */
    static Move random(SeenInvoice invoice, Random random) {
        String business = invoice.text("business");
        String investor = invoice.is("investor", "") ? INVESTORS.get(random.nextInt(2)) : invoice.text("investor");
        String bid = "'bidId':'" + investor + "'";
        int advance = 500 + random.nextInt(500);
        String payment = "'amount':" + (1 + random.nextInt(600)) + ",'transactionId':'t" + random.nextInt(30) + "'";
        String cover = "'coverageBps':" + (invoice.number("amount") % 2 == 0 ? 10_000 : 4_000);
        String verbs = switch (random.nextInt(10) == 0 ? "any" : invoice.text("status")) {
            case "Pending" -> "verify verify verify verify verify verify add-tag cancel";
            case "Verified" ->
                "place-bid place-bid place-bid place-bid accept-bid accept-bid accept-bid accept-bid withdraw-bid expire-bids";
            case "Funded" ->
                "release-escrow release-escrow release-escrow request-insurance request-insurance request-insurance accept-insurance accept-insurance accept-insurance accept-insurance accept-insurance accept-insurance pay pay collect forgive settle refund-escrow mark-defaulted dispute rate";
            case "Defaulted" -> "recover recover collect";
            default ->
                "verify cancel accept-bid release-escrow refund-escrow cancel-insurance pay settle mark-defaulted recover dispute";
        };
        List<String> choices = List.of(verbs.split(" ", -1));
        String verb = choices.get(random.nextInt(choices.size()));
        return switch (verb) {
            case "verify", "release-escrow" -> new Move(VERIFIER, verb, "", "");
            case "add-tag" -> new Move(business, verb, "'tag':' Red'", "");
            case "place-bid" ->
                new Move(
                        investor,
                        verb,
                        bid + ",'amount':" + advance + ",'expectedReturn':" + (advance + 1 + random.nextInt(500)),
                        "");
            case "withdraw-bid" -> new Move(investor, verb, bid, "");
            case "accept-bid" -> new Move(business, verb, bid, investor);
            case "request-insurance" -> new Move(investor, verb, cover + ",'insurer':'" + INSURER + "'", "");
            case "accept-insurance" -> new Move(INSURER, verb, cover, investor);
            case "cancel-insurance" -> new Move(investor, verb, "", "");
            case "pay", "recover" -> new Move(business, verb, payment, "");
            case "collect" -> new Move("admin", verb, payment, business);
            case "forgive" -> new Move(investor, verb, "'reason':'Damaged','amount':" + (1 + random.nextInt(600)), "");
            case "settle" ->
                new Move(business, verb, "'amount':" + (invoice.number("outstanding") - random.nextInt(2)), "");
            case "mark-defaulted" -> new Move("admin", verb, "'gracePeriodSeconds':0", "");
            case "rate" -> new Move(investor, verb, "'rating':" + (1 + random.nextInt(5)), "");
            case "dispute" ->
                switch (invoice.text("disputeStatus")) {
                    case "None" -> new Move(business, "open-dispute", "'reason':'Late','evidence':'Mail'", "");
                    case "Disputed" -> new Move("admin", "review-dispute", "", "");
                    default -> new Move("admin", "resolve-dispute", "'resolution':'Agreed'", "");
                };
            default -> new Move(business, verb, "", "");
        };
    }
}
