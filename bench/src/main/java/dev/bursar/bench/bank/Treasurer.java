package dev.bursar.bench.bank;

import dev.bursar.bench.BenchFailure;
import dev.bursar.bench.http.Api;
import dev.bursar.bench.load.Books;
import dev.bursar.bench.load.Bulk;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** The admin at work on one euro account. Each timed step checks its result. */
final class Treasurer {
    /** The time until the reply, and until the read models had caught up as well. */
    record Took(Duration answered, Duration readable) {}

    record SentFile(Took took, String messageId, long total) {}

    static final int REGULARS = 10;

    private static final String ACCOUNT = "giro";
    private static final String CUSTOMER = "customer-";
    private static final String PAYEE_IBAN = "DE72000000000000000031";
    private static final long PAYOUT_CENTS = 100;

    private final Api admin;
    private final List<Api> regulars;
    private LocalDate date = LocalDate.now(ZoneOffset.UTC).minusWeeks(1);
    private long balance;

    Treasurer(Api admin) {
        this.admin = admin;
        admin.post("/v1/assets", Map.of("id", "EUR", "decimals", 2));
        admin.post(
                "/v1/bank-accounts",
                Map.of("id", ACCOUNT, "asset", "EUR", "holderName", "Operator", "iban", Camt053.IBAN));
        regulars = IntStream.range(0, REGULARS)
                .mapToObj(i -> admin.withKey(admin.registerWithKey(CUSTOMER + i)))
                .toList();
    }

    void registerUpTo(int customers) throws InterruptedException {
        Bulk.each(
                admin,
                "parties",
                customers - REGULARS,
                i -> new Api.Step("/v1/parties", Map.of("id", CUSTOMER + (REGULARS + i))));
    }

    /** Books a statement of credits that are spread evenly over all customers. */
    Took bookReceipts(int entries) {
        List<String> references = references();
        Camt053 statement = nextStatement();
        for (int i = 0; i < entries; i++) {
            int payer = (int) ((long) i * Math.max(1, references.size() / entries) % references.size());
            statement.credit(10_000 + i % 1_000, "Customer " + payer, "Top-up " + references.get(payer));
        }
        return book(statement);
    }

    void requestPayouts(int count) throws InterruptedException {
        for (int i = 0; i < REGULARS; i++) {
            String party = "/v1/parties/" + CUSTOMER + i;
            int share = (count + i) / REGULARS;
            admin.post(party + "/fund", Map.of("asset", "EUR", "amount", count * PAYOUT_CENTS));
            regulars.get(i).post(party + "/set-payout-account", Map.of("name", "Customer " + i, "iban", PAYEE_IBAN));
            admin.post(party + "/confirm-payout-account", Map.of("iban", PAYEE_IBAN));
            Bulk.each(
                    regulars.get(i),
                    "payouts",
                    share,
                    n -> new Api.Step(
                            "/v1/payouts",
                            Map.of("bankAccount", ACCOUNT, "amount", PAYOUT_CENTS, "text", "Payout " + n)));
        }
    }

    /** Makes the payment file and downloads it. */
    SentFile sendPayouts(int count) {
        awaitReadModels();
        long start = System.nanoTime();
        JsonNode result = admin.post("/v1/payment-files", Map.of("id", "file", "bankAccount", ACCOUNT))
                .required("result");
        String xml = admin.download("/v1/payment-files/file/xml");
        Took took = since(start);
        expect(
                "The file's total",
                count * PAYOUT_CENTS,
                Long.parseLong(result.required("total").asString()));
        expect(
                "The transfers in the file",
                count,
                Pattern.compile("<CdtTrfTxInf>").matcher(xml).results().count());
        return new SentFile(took, result.required("messageId").asString(), count * PAYOUT_CENTS);
    }

    /** Books a statement that debits the whole file in one line. */
    Took settle(SentFile file) {
        Camt053 statement = nextStatement();
        statement.debitFile(file.total(), file.messageId());
        Took took = book(statement);
        expect(
                "The payouts still sent",
                0,
                admin.get("/v1/payouts?status=Sent").required("items").size());
        return took;
    }

    void verify() {
        new Books(admin, null).verify();
    }

    private Camt053 nextStatement() {
        date = date.plusDays(1);
        return new Camt053(date, balance);
    }

    private Took book(Camt053 statement) {
        String xml = statement.xml();
        awaitReadModels();
        long start = System.nanoTime();
        JsonNode reply = admin.uploadXml("/v1/imports/bank-statement?bankAccount=" + ACCOUNT, xml);
        Took took = since(start);
        balance = statement.closing();
        expect(
                "The entries matched",
                statement.entryCount(),
                reply.required("matched").asLong());
        JsonNode account = admin.get("/v1/bank-accounts/" + ACCOUNT);
        expect(
                "The bank's balance",
                balance,
                Long.parseLong(account.required("bankBalance").asString()));
        expect(
                "The suspense account",
                0,
                Long.parseLong(account.required("suspense").asString()));
        return took;
    }

    private List<String> references() {
        List<String> references = new ArrayList<>();
        String cursor = "";
        while (true) {
            JsonNode page = admin.get("/v1/parties?limit=100" + cursor);
            page.required("items")
                    .valueStream()
                    .filter(party -> party.required("id").asString().startsWith(CUSTOMER))
                    .forEach(party ->
                            references.add(party.required("paymentReference").asString()));
            if (!page.hasNonNull("nextCursor")) {
                return references;
            }
            cursor = "&cursor=" + page.required("nextCursor").asString();
        }
    }

    private Took since(long start) {
        Duration answered = Duration.ofNanos(System.nanoTime() - start);
        awaitReadModels();
        return new Took(answered, Duration.ofNanos(System.nanoTime() - start));
    }

    private void awaitReadModels() {
        new Books(admin, null).awaitReadModels();
        admin.get("/v1/bank-entries?limit=1");
        admin.get("/v1/payouts?limit=1");
    }

    private static void expect(String what, long expected, long actual) {
        if (actual != expected) {
            throw new BenchFailure("%s should be %d, but is %d".formatted(what, expected, actual));
        }
    }
}
