package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.InvoiceReport;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycId;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.console.AssetFilter;
import dev.bursar.ledger.console.AssetSums;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A business or an investor: its verification, its money and its invoices. */
record KycPage(Visit visit, KycId id, KycView file) {
    private static final int ROWS = 10;

    static Screen ofBusiness(Visit visit, String id) {
        KycPage page = new KycPage(
                visit,
                new BusinessId(id),
                visit.query("/businesses/" + id, KycView.class).one());
        Screen screen = page.start("Your business", "Businesses", "Verified to offer invoices.")
                .next(Action.command("Offer an invoice", "/invoices").onlyIf(page.isOwn() && page.isVerified()));
        Map<AssetId, InvoiceReport> reports = page.reports();
        if (!reports.isEmpty()) {
            InvoiceAging aging = InvoiceAging.of(page.invoices("business"));
            screen.figure("To repay", aging.outstanding())
                    .figure("Overdue", aging.overdue())
                    .figure("Advanced so far", page.sum(reports, InvoiceReport::advanced))
                    .figure("Invoiced so far", page.sum(reports, InvoiceReport::volume));
        }
        return page.finish(screen, "business", reports);
    }

    static Screen ofInvestor(Visit visit, String id) {
        InvestorView investor =
                visit.query("/investors/" + id, InvestorView.class).one();
        KycPage page = new KycPage(visit, new InvestorId(id), investor.kyc());
        Screen screen = page.start(
                        "Portfolio",
                        "Investors",
                        "Verified to bid on invoices. Earnings count closed invoices, after fees and losses.")
                .next(Action.link("Find an invoice to fund", InvoiceMarketPage.PATH)
                        .onlyIf(page.isOwn() && page.isVerified()))
                .offer(Action.link("Bids", page.id.source() + "/bids")
                        .onlyIf(!page.isOwn() && investor.limit() != null));
        Map<AssetId, InvoiceReport> reports = page.reports();
        InvoiceAging aging = InvoiceAging.of(page.invoices("investor"));
        if (investor.limit() != null) {
            screen.figure("Earned", page.sum(reports, InvoiceReport::netReturn))
                    .figure("Outstanding", aging.outstanding())
                    .figure("Overdue", aging.overdue())
                    .figure("Advanced so far", page.sum(reports, InvoiceReport::advanced))
                    .aside(page.standing(investor));
        }
        aging.charts().forEach(screen::add);
        return page.finish(screen, "investor", reports);
    }

    private boolean isOwn() {
        return visit.is(file.id());
    }

    private boolean isVerified() {
        return file.status() == KycStatus.Verified;
    }

    private Screen start(String ownTitle, String register, String ifVerified) {
        String registerPath = '/' + Words.lowered(register);
        Screen screen = isOwn()
                ? new InvoiceRoles(visit).withTabs(new Screen(ownTitle))
                : new Screen(visit.show().name(file.id()).text()).below(register, registerPath);
        screen.status(visit.show().status(file.status()));
        return switch (file.status()) {
            case Pending ->
                screen.state("The application was sent on %s, and waits for a verifier."
                                .formatted(visit.show().day(file.submittedAt())))
                        .next(Action.command("Verify", id.source() + "/verify"))
                        .offer(Action.command("Turn down", id.source() + "/reject"));
            case Verified ->
                screen.state(ifVerified)
                        .more(Action.command("Revoke verification", id.source() + "/revoke")
                                .dangerous());
            case Rejected ->
                screen.state("Not verified. The reason: "
                                + requireNonNullElse(file.rejectionReason(), "none is on record"))
                        .next(Action.command("Apply again", registerPath).onlyIf(isOwn()));
        };
    }

    private Screen finish(Screen screen, String part, Map<AssetId, InvoiceReport> reports) {
        Show show = visit.show();
        Card application = new Card(
                "Application",
                new Facts()
                        .add("Details sent", file.kycData())
                        .add("Applied", show.day(file.submittedAt()))
                        .add("Verified", show.day(file.verifiedAt()))
                        .add("Verified by", show.name(file.verifiedBy())));
        if (isVerified()) {
            screen.aside(application.folded());
        } else {
            screen.add(application);
        }
        return screen.offer(Action.link("Report", id.source() + "/report")
                        .with("asset", reports.keySet().stream().findFirst().orElse(null))
                        .onlyIf(!reports.isEmpty()))
                .add(invoices(part)
                        .excerpt(
                                "Latest invoices",
                                ROWS,
                                items -> DataTable.of(new InvoiceRoles(visit).read(items))
                                        .column(
                                                "Invoice",
                                                it -> id instanceof InvestorId
                                                        ? it.link()
                                                                .withNote(it.name(it.invoice()
                                                                        .business()))
                                                        : it.link())
                                        .column("Due", InvoiceReading::due)
                                        .amount(
                                                "Advance",
                                                it -> it.money(it.invoice().advance()))
                                        .status("Status", InvoiceReading::badge)
                                        .ifEmpty(isVerified() ? "There are no invoices here yet." : "")))
                .add(new Timeline(visit).of(id).folded());
    }

    private Card standing(InvestorView investor) {
        InvoiceAssets assets = new InvoiceAssets(visit);
        Show show = visit.show();
        return new Card(
                        "Limit and standing",
                        new Facts()
                                .add("Limit", assets.limit(investor.limit()))
                                .add(
                                        "Base limit",
                                        assets.limit(investor.baseLimit()),
                                        Action.command("Change", id.source() + "/set-limit"))
                                .add("Tier", show.any("", investor.tier(), Optional.empty()))
                                .add(
                                        "Risk",
                                        show.any("", investor.riskLevel(), Optional.empty())
                                                .withNote("score " + investor.riskScore() + " of 100"))
                                .add(
                                        "Record",
                                        "%s repaid, %s defaulted"
                                                .formatted(investor.paidCount(), investor.defaultedCount())))
                .about(
                        "The limit caps live bids and open advances in each asset. It is the base limit, adjusted for tier and risk.");
    }

    private Lookup<InvoiceView> invoices(String part) {
        return new InvoiceRoles(visit).invoices().with(part, file.id()).newestFirst();
    }

    private Map<AssetId, InvoiceReport> reports() {
        Map<AssetId, InvoiceReport> reports = new LinkedHashMap<>();
        AssetFilter.ofAll(visit)
                .offered()
                .forEach(asset -> visit.query(id.source() + "/report", InvoiceReport.class)
                        .with("asset", asset)
                        .ifReadable()
                        .filter(report -> report.invoiceCount() > 0)
                        .ifPresent(report -> reports.put(asset, report)));
        return reports;
    }

    private Shown sum(Map<AssetId, InvoiceReport> reports, Function<InvoiceReport, BigInteger> figure) {
        AssetSums totals = new AssetSums(visit.show());
        reports.forEach((asset, report) -> totals.add(asset, figure.apply(report)));
        return totals.figure();
    }
}
