package dev.bursar.bank.format;

import static dev.bursar.core.api.Refusal.require;

import dev.bursar.bank.api.BankPayoutQuery.GetPaymentOrder;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PaymentOrder;
import dev.bursar.bank.format.Pain001Writer.PainVersion;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.Readers;
import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.LedgerQuery.GetAsset;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Requests;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.springframework.stereotype.Component;

@Component
final class PaymentFileEndpoint implements Endpoint {
    private static final String MEDIA_TYPE = "application/xml";

    /** A file is made whole in memory before any of it is sent, so that a refusal is an ordinary reply. */
    private static final int MOST_AT_ONCE = 8;

    public record GetPaymentFileXml(
            PaymentFileId id, @Default("09") PainVersion version) {}

    private final Books books;
    private final Semaphore places = new Semaphore(MOST_AT_ONCE);

    PaymentFileEndpoint(Books books) {
        this.books = books;
    }

    @Override
    public Spec spec() {
        // Every query takes a consistency, though a file always waits for all its payouts.
        return Spec.stream(
                        "/payment-files/{id}/xml",
                        GetPaymentFileXml.class,
                        "A payment file as a pain.001 credit transfer. For auditors and treasurers.",
                        MEDIA_TYPE)
                .withOptions(QueryRequest.Options.class);
    }

    @Override
    public void serve(Credential credential, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Parameters given = new Parameters(Requests.parameters(request));
        given.take(QueryRequest.Options.class);
        GetPaymentFileXml asked =
                given.takeLast(GetPaymentFileXml.class, Requests.path(request).split("/", -1)[3]);
        Reader reader = books.authenticator().reader(credential, Requests.actAs(request));
        reader.requireAmong(Readers.AUDITORS_AND_TREASURERS);
        require(
                places.tryAcquire(),
                CommonError.Overloaded,
                "This node is sending %d payment files already. Try again shortly.",
                MOST_AT_ONCE);
        try {
            byte[] xml = write(asked, reader);
            response.setContentType(MEDIA_TYPE + ";charset=UTF-8");
            response.setHeader(
                    "Content-Disposition",
                    "attachment; filename=\"" + asked.id().value() + ".xml\"");
            response.setContentLength(xml.length);
            response.getOutputStream().write(xml);
        } finally {
            places.release();
        }
    }

    private byte[] write(GetPaymentFileXml asked, Reader reader) {
        PaymentOrder order = (PaymentOrder) ask(new GetPaymentOrder(asked.id()), reader);
        Asset asset = (Asset) ask(new GetAsset(order.file().asset()), reader);
        return Pain001Writer.write(order, asset.decimals(), asked.version());
    }

    private Object ask(Query<?> query, Reader reader) {
        return books.queries().ask(QueryRequest.of(query), reader).body();
    }
}
