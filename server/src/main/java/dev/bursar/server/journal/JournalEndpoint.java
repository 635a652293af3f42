package dev.bursar.server.journal;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.accounting.api.ChartAccount;
import dev.bursar.accounting.api.ChartOfAccounts;
import dev.bursar.accounting.api.GetChart;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Readers;
import dev.bursar.core.api.TimeOrDate;
import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.TimeSpan;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Replies;
import dev.bursar.server.http.Requests;
import dev.bursar.server.present.CsvExport;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

@Component
final class JournalEndpoint implements Endpoint {
    private static final Logger LOG = LoggerFactory.getLogger(JournalEndpoint.class);
    private static final int MOST_AT_ONCE = 8;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    public enum JournalFormat {
        csv,
        hledger,
        xero,
        quickbooks
    }

    public enum JournalGroup {
        event,
        day
    }

    public record GetJournal(
            @Default("csv") JournalFormat format,
            @Default("event") JournalGroup group,
            @Nullable TimeOrDate from,
            @Nullable TimeOrDate to,
            @Nullable ZoneId zone,
            @Nullable AssetId asset,
            @Default("Tax Exempt") String taxRate) {
        boolean isAnImport() {
            return format == JournalFormat.xero || format == JournalFormat.quickbooks;
        }
    }

    private final Books books;
    private final Semaphore places = new Semaphore(MOST_AT_ONCE);

    JournalEndpoint(Books books) {
        this.books = books;
    }

    @Override
    public Spec spec() {
        // Every query takes a consistency, though a journal always waits for the ledger.
        return Spec.stream(
                        "/audit/journal",
                        GetJournal.class,
                        "The postings of a period, as CSV or as hledger's plain text. For auditors and treasurers.",
                        CsvExport.MEDIA_TYPE)
                .withOptions(QueryRequest.Options.class);
    }

    @Override
    public void serve(Credential credential, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Parameters given = new Parameters(Requests.parameters(request));
        given.take(QueryRequest.Options.class);
        GetJournal asked = given.takeLast(GetJournal.class, null);
        require(
                asked.asset() != null || !asked.isAnImport(),
                MalformedRequest,
                "%s is missing. A journal for %s is in one asset.",
                field("asset"),
                asked.format());
        Reader reader = books.authenticator().reader(credential, Requests.actAs(request));
        reader.requireAmong(Readers.AUDITORS_AND_TREASURERS);
        TimeSpan span = TimeSpan.of(asked.from(), asked.to(), asked.zone());
        require(
                places.tryAcquire(),
                Overloaded,
                "This node is sending %d journals already. Try again shortly.",
                MOST_AT_ONCE);
        try {
            send(asked, new JournalPeriod(books, reader, span, asked.asset()), reader, response);
        } catch (UncheckedIOException clientLeft) {
            throw clientLeft;
        } catch (RuntimeException failure) {
            if (response.isCommitted()) {
                LOG.warn("A journal was cut short: {}", failure.toString());
                // This breaks the connection. A reply that just ended would pass for a whole journal.
                throw new IOException("A journal was cut short", failure);
            }
            response.setHeader("Content-Disposition", null);
            throw failure;
        } finally {
            places.release();
        }
    }

    private void send(GetJournal asked, JournalPeriod period, Reader reader, HttpServletResponse response)
            throws IOException {
        JournalSource source = asked.isAnImport() || asked.group() == JournalGroup.day
                ? new JournalByDay(period)
                : new JournalByEvent(books, period);
        Map<String, ChartAccount> chart = chart(reader);
        if (asked.isAnImport()) {
            requireCharted(source, chart);
        }
        boolean plainText = asked.format() == JournalFormat.hledger;
        response.setHeader(Replies.POSITION, Long.toString(period.cut()));
        response.setContentType((plainText ? "text/plain" : CsvExport.MEDIA_TYPE) + ";charset=UTF-8");
        response.setHeader(
                "Content-Disposition",
                "attachment; filename=\"" + (plainText ? "bursar.journal" : "journal.csv") + '"');
        Writer out = new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), UTF_8));

        switch (asked.format()) {
            case hledger -> new HledgerJournal(period, source, out).write();
            // The mark is for spreadsheets. An importer might take it for part of the first column's name.
            case csv -> CsvJournal.plain(chart).write(source, out.append(BYTE_ORDER_MARK));
            case xero -> CsvJournal.xero(chart, asked.taxRate()).write(source, out);
            case quickbooks -> CsvJournal.quickBooks(chart).write(source, out);
        }
        period.requireIntact();
        out.flush();
    }

    private Map<String, ChartAccount> chart(Reader reader) {
        ChartOfAccounts chart = (ChartOfAccounts)
                books.queries().ask(QueryRequest.of(new GetChart()), reader).body();
        return chart.accounts().stream().collect(Collectors.toMap(ChartAccount::kind, account -> account));
    }

    private static void requireCharted(JournalSource source, Map<String, ChartAccount> chart) throws IOException {
        Set<String> missing = new TreeSet<>();
        source.entries(
                day -> day.lines().forEach(line -> missing.add(line.account().kind())));
        missing.removeAll(chart.keySet());
        require(
                missing.isEmpty(),
                InvalidValue,
                "The chart has no code and name for these kinds of account: %s. The admin adds them with set-chart.",
                String.join(", ", missing));
    }
}
