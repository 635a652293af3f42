package dev.bursar.bank.format;

import static dev.bursar.bank.format.Elements.child;
import static dev.bursar.bank.format.Elements.text;
import static dev.bursar.bank.format.StatementFileFault.unreadable;

import dev.bursar.bank.api.StatusReport;
import dev.bursar.bank.api.StatusReport.ReportedBatch;
import dev.bursar.bank.api.StatusReport.ReportedPayment;
import dev.bursar.bank.api.StatusReport.Ruling;
import dev.bursar.server.imports.document.UnreadableDocument;
import dev.bursar.server.imports.document.XmlElement;
import dev.bursar.server.imports.document.XmlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a pain.002 of any version from .03. */
public final class StatusReports {
    private StatusReports() {}

    /** Throws {@link StatementFileFault}, or refuses a file that is too large. */
    public static StatusReport read(byte[] file) {
        if (!XmlReader.isXml(file)) {
            throw unreadable("This is not a pain.002 status report, which is XML.");
        }
        List<ReportedBatch> batches = new ArrayList<>();
        List<ReportedPayment> payments = new ArrayList<>();
        Map<String, Consumer<XmlElement>> takers = Map.of(
                "TxInfAndSts",
                        payment -> {
                            String id =
                                    BankTexts.clean(text(payment, "OrgnlEndToEndId"), text(payment, "OrgnlInstrId"));
                            payments.add(
                                    new ReportedPayment(Objects.requireNonNullElse(id, ""), ruling(payment, "TxSts")));
                            StatementPages.requireFewEnough(payments.size(), "payments");
                        },
                "OrgnlPmtInfAndSts",
                        batch -> {
                            batches.add(new ReportedBatch(
                                    id(batch, "OrgnlPmtInfId"), ruling(batch, "PmtInfSts"), List.copyOf(payments)));
                            StatementPages.requireFewEnough(batches.size(), "batches");
                            payments.clear();
                        });
        XmlElement root;
        try {
            root = new XmlReader(Set.of("OrgnlTxRef", "SplmtryData", "Signature"), takers).read(file);
        } catch (UnreadableDocument e) {
            throw unreadable(e.detail());
        }
        List<XmlElement> reports = Elements.within(root)
                .filter(element -> element.name().equals("CstmrPmtStsRpt"))
                .toList();
        if (reports.size() != 1) {
            throw unreadable(
                    reports.isEmpty()
                            ? "This XML is not a pain.002 status report of version .03 or later."
                            : "This file holds several status reports. Send each by itself.");
        }
        XmlElement group = child(reports.get(0), "OrgnlGrpInfAndSts");
        StatementPages.requireFewEnough(
                batches.stream().mapToInt(batch -> batch.payments().size()).sum(), "payments");
        return new StatusReport(id(group, "OrgnlMsgId"), ruling(group, "GrpSts"), List.copyOf(batches));
    }

    private static String id(XmlElement parent, String name) {
        return Objects.requireNonNullElse(BankTexts.clean(text(parent, name)), "");
    }

    private static @Nullable Ruling ruling(XmlElement level, String statusName) {
        String status = text(level, statusName);
        return status.isEmpty()
                ? null
                : new Ruling(
                        status.equals("RJCT"),
                        BankTexts.clean(level.textAt("StsRsnInf/Rsn/Cd", "StsRsnInf/Rsn/Prtry")));
    }
}
