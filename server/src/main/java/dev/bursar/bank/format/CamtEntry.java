package dev.bursar.bank.format;

import static dev.bursar.bank.format.Elements.child;
import static dev.bursar.bank.format.Elements.text;

import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.api.Amount;
import dev.bursar.server.imports.document.XmlElement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A booked {@code Ntry}, kept until its statement's account and currency are known. */
record CamtEntry(
        String amount,
        String currency,
        String mark,
        String date,
        boolean returned,
        String information,
        List<Batch> batches) {
    private static final int MOST_BATCH_IDS = 10;

    /** An {@code NtryDtls}, which is partial if it lists fewer payments than it counts. */
    record Batch(String messageId, String batchId, boolean partial, List<CamtDetail> details) {
        static Batch of(XmlElement batch, List<CamtDetail> details) {
            String count = text(batch, "NbOfTxs");
            return new Batch(
                    text(batch, "MsgId"),
                    text(batch, "PmtInfId"),
                    !count.isEmpty() && count.matches("\\d{1,9}") && Integer.parseInt(count) > details.size(),
                    details);
        }
    }

    static CamtEntry of(XmlElement entry, List<Batch> batches) {
        String booked = Elements.code(child(entry, "BookgDt"));
        String reversal = text(entry, "RvslInd");
        return new CamtEntry(
                text(entry, "Amt"),
                child(entry, "Amt").attribute("Ccy"),
                text(entry, "CdtDbtInd"),
                booked.isEmpty() ? Elements.code(child(entry, "ValDt")) : booked,
                reversal.equals("true") || reversal.equals("1") || ReturnCodes.isReturn(child(entry, "BkTxCd")),
                text(entry, "AddtlNtryInf"),
                batches);
    }

    void addTo(StatementPage page, @Nullable LocalDate closingDate, int decimals) {
        page.requireCurrency(currency);
        Amount whole = BankAmounts.read(amount, CamtReader.isCredit(mark), decimals);
        LocalDate day = date.isEmpty() && closingDate != null ? closingDate : CamtReader.date(date);
        int detailCount =
                batches.stream().mapToInt(batch -> batch.details().size()).sum();
        List<StatementLine> parts = new ArrayList<>();
        for (Batch batch : batches) {
            for (CamtDetail detail : batch.details()) {
                Amount part =
                        detailCount == 1 && !batch.partial() ? whole : detail.amountIn(page.currency, mark, decimals);
                if (part != null) {
                    parts.add(line(day, part, batch, detail, page.account));
                }
            }
        }
        page.unsplitAmounts.add(whole);
        if (detailCount > 0
                && parts.size() == detailCount
                && Amount.sum(parts, StatementLine::amount).equals(whole)) {
            page.lines.addAll(parts);
        } else {
            page.lines.add(unsplit(day, whole));
        }
    }

    private StatementLine line(LocalDate day, Amount part, Batch batch, CamtDetail detail, String ownAccount) {
        boolean cameBack = returned || detail.returned();
        CamtDetail.Side other = detail.counterparty(part.isPositive(), cameBack, ownAccount);
        return new StatementLine(
                day,
                part,
                other.name(),
                other.account(),
                BankTexts.clean(detail.remittance(), detail.reference(), detail.information(), information),
                detail.reference(),
                detail.endToEndId(),
                BankTexts.ids(batch.messageId(), batch.batchId(), detail.messageId(), detail.batchId()),
                cameBack,
                detail.returnReason(),
                null);
    }

    /** Takes no payer or reference from the details, or one of them would be given the money of all. */
    private StatementLine unsplit(LocalDate day, Amount whole) {
        List<CamtDetail> details =
                batches.stream().flatMap(batch -> batch.details().stream()).toList();
        List<String> ids = Stream.concat(
                        batches.stream().flatMap(batch -> BankTexts.ids(batch.messageId(), batch.batchId()).stream()),
                        details.stream()
                                .flatMap(detail -> BankTexts.ids(detail.messageId(), detail.batchId()).stream()))
                .distinct()
                .limit(MOST_BATCH_IDS)
                .toList();
        return new StatementLine(
                day,
                whole,
                null,
                null,
                BankTexts.clean(information),
                null,
                null,
                ids,
                returned || details.stream().anyMatch(CamtDetail::returned),
                null,
                null);
    }
}
