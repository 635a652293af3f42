package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.BidView;
import dev.bursar.invoice.api.Dispute;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.Insurance.InsuranceStatus;
import dev.bursar.invoice.api.InvestorView;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.KycView;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What waits for a business, an investor, an insurer, a verifier and the admin. */
final class InvoiceTasks {
    private static final Duration SOON = Duration.ofDays(7);
    private final Visit visit;
    private final InvoiceRoles roles;
    private final List<Task> tasks = new ArrayList<>();

    InvoiceTasks(Visit visit) {
        this.visit = visit;
        this.roles = new InvoiceRoles(visit);
    }

    List<Task> all() {
        if (roles.business().isPresent()) {
            ofBusiness(roles.invoicesAs("business"));
        }
        if (roles.investor().isPresent()) {
            ofInvestor(roles.invoicesAs("investor"));
        }
        each(
                roles.invoicesAs("insurer").with("insuranceStatus", InsuranceStatus.Requested),
                "requests for insurance",
                it -> it.isOverdue()
                        ? null
                        : task(
                                        it,
                                        "Insure %s",
                                        "Asked by %s, for a premium of %s."
                                                .formatted(
                                                        it.who(it.invoice().investor()),
                                                        it.money(InvoiceCoverPage.policy(it)
                                                                .premium())),
                                        InvoiceCoverPage.policy(it).cover())
                                .doneBy(Action.link("Review", it.path())));
        if (visit.has(Who.VERIFIER)) {
            ofVerifier();
        }
        if (visit.has(Who.ADMIN) || visit.isSigner()) {
            ofAdmin();
        }
        return tasks;
    }

    private void ofBusiness(Lookup<InvoiceView> own) {
        if (roles.maySell() && !own.hasAny()) {
            tasks.add(Task.of(
                            verifiedAt(roles.business()),
                            "Offer your first invoice",
                            "You are verified as a business.",
                            "/invoices")
                    .doneBy(Action.command("Offer an invoice", "/invoices")));
        }
        each(own.with("status", InvoiceStatus.Verified), "invoices open for bids", it -> {
            List<BidView> bids = it.takesBids() ? new InvoiceBids(it).ranked() : List.of();
            return bids.isEmpty()
                    ? null
                    : Task.of(
                                    bids.get(0).placedAt(),
                                    "Choose a bid for " + it.title(),
                                    "%s. The best asks %s back, and lasts until %s."
                                            .formatted(
                                                    Words.count(bids.size(), "live bid"),
                                                    it.money(bids.get(0).expectedReturn()),
                                                    visit.show().day(bids.get(0).expiresAt())),
                                    it.path())
                            .worth(it.money(bids.get(0).amount()))
                            .doneBy(Action.link("See bids", it.path()));
        });
        each(
                own.with("overdue", true),
                "overdue invoices",
                it -> late(it, "Repay overdue %s")
                        .worth(it.money(it.outstanding().plus(it.serviceFee())))
                        .doneBy(repayment(it)));
        // The oldest fall due soonest.
        each(
                roles.invoices()
                        .with(own.parameters())
                        .with("status", InvoiceStatus.Funded)
                        .with("overdue", false),
                "invoices to repay",
                it -> {
                    if (it.isHeld()) {
                        return task(
                                        it,
                                        "Your advance on %s awaits release",
                                        "A verifier releases it to you.",
                                        it.advance())
                                .heldUntil(Shown.label("its release"));
                    }
                    Task due = task(
                                    it,
                                    "Repay %s",
                                    "It is due on %s, %s."
                                            .formatted(
                                                    it.dueDay(),
                                                    visit.show()
                                                            .fromNow(
                                                                    it.invoice().dueDate())),
                                    it.outstanding().plus(it.serviceFee()))
                            .doneBy(repayment(it));
                    return visit.now().plus(SOON).isAfter(it.invoice().dueDate())
                            ? due.toned(Tone.WARNING)
                            : due.toned(Tone.NEUTRAL);
                });
        each(
                own.with("status", InvoiceStatus.Defaulted),
                "defaulted invoices",
                it -> it.outstanding().isZero()
                        ? null
                        : late(it, "Repay defaulted %s").doneBy(it.command("Repay", "recover")));
    }

    private static Action repayment(InvoiceReading it) {
        return it.command("Repay", "settle").onlyIf(!it.isDisputed());
    }

    private void ofInvestor(Lookup<InvoiceView> own) {
        if (roles.mayBid()
                && !visit.query(roles.investorPath() + "/bids", BidView.class).hasAny()) {
            tasks.add(Task.of(
                            verifiedAt(roles.investor()),
                            "Place your first bid",
                            "You are verified as an investor.",
                            InvoiceMarketPage.PATH)
                    .doneBy(Action.link("Open the marketplace", InvoiceMarketPage.PATH)));
        }
        each(
                own.with("overdue", true),
                "overdue invoices",
                it -> late(it, "Payment of %s is overdue")
                        .doneBy(it.command("Take the advance back", "refund-escrow")
                                .onlyIf(it.isHeld() && !it.isDisputed())));
        each(
                own.with("escrowStatus", EscrowStatus.Held).with("overdue", false),
                "advances awaiting release",
                it -> task(
                                it,
                                "Your advance on %s awaits release",
                                "If no verifier has released it by the due date, you can take it back.",
                                it.advance())
                        .heldUntil(it.dueDay()));
    }

    private void ofVerifier() {
        applicants(visit.query("/businesses", KycView.class), file -> file, "a business");
        applicants(visit.query("/investors", InvestorView.class), InvestorView::kyc, "an investor");
        each(
                roles.invoices().with("status", InvoiceStatus.Pending),
                "invoices to verify",
                it -> it.isBusiness() || it.isDisputed()
                        ? null
                        : task(
                                        it,
                                        "Verify %s",
                                        "Offered by %s, and due on %s."
                                                .formatted(it.who(it.invoice().business()), it.dueDay()),
                                        it.invoice().amount())
                                .doneBy(it.command("Verify", "verify")));
        each(
                roles.invoices().with("escrowStatus", EscrowStatus.Held),
                "advances to release",
                it -> it.isBusiness() || it.isDisputed()
                        ? null
                        : task(
                                        it,
                                        "Release the advance on %s",
                                        "From %s to %s."
                                                .formatted(
                                                        it.who(it.invoice().investor()),
                                                        it.who(it.invoice().business())),
                                        it.advance())
                                .doneBy(it.command("Release", "release-escrow")));
    }

    private void ofAdmin() {
        each(
                roles.invoices().with("disputeStatus", DisputeStatus.Disputed),
                "new disputes",
                it -> dispute(it, "Review the dispute on %s")
                        .doneBy(it.command("Review", "review-dispute").onlyIf(roles.administers())));
        each(
                roles.invoices().with("disputeStatus", DisputeStatus.UnderReview),
                "disputes under review",
                it -> dispute(it, "Resolve the dispute on %s")
                        .doneBy(it.command("Resolve", "resolve-dispute").onlyIf(roles.administers())));
        each(
                roles.invoices().with("overdue", true),
                "overdue invoices",
                it -> it.isDisputed()
                        ? null
                        : visit.now().isAfter(it.graceEnds())
                                ? late(it, "Payment of %s is overdue")
                                        .doneBy(it.command("Declare default", "mark-defaulted")
                                                .onlyIf(roles.administers()))
                                : late(it, "Payment of %s is overdue")
                                        .heldUntil(visit.show().time(it.graceEnds())));
    }

    private Instant verifiedAt(Optional<KycView> file) {
        return file.map(KycView::verifiedAt).orElse(visit.now());
    }

    private static Task task(InvoiceReading it, String title, String detail, Amount amount) {
        return Task.of(it.lastStep(), title.replace("%s", it.title()), detail, it.path())
                .worth(it.money(amount));
    }

    private static Task late(InvoiceReading it, String title) {
        return Task.of(
                        it.invoice().dueDate(),
                        title.replace("%s", it.title()),
                        new InvoiceStory(it).sentence(),
                        it.path())
                .worth(it.money(it.outstanding()))
                .toned(Tone.BAD);
    }

    private static Task dispute(InvoiceReading it, String title) {
        Dispute dispute = requireNonNull(it.invoice().dispute());
        return Task.of(
                        dispute.createdAt(),
                        title.replace("%s", it.title()),
                        InvoiceWords.cut(requireNonNullElse(dispute.reason(), ""), 120),
                        it.path())
                .worth(it.money(it.invoice().amount()))
                .toned(Tone.WARNING);
    }

    private <V> void applicants(Lookup<V> register, Function<V, KycView> fileOf, String part) {
        gather(register.with("status", KycStatus.Pending), "applications to be " + part, view -> {
            KycView file = fileOf.apply(view);
            String path = register.path() + '/' + file.id().value();
            return visit.is(file.id())
                    ? null
                    : Task.of(
                                    file.submittedAt(),
                                    "Verify %s as %s".formatted(visit.show().name(file.id()), part),
                                    "Applied " + visit.show().fromNow(file.submittedAt()) + '.',
                                    path)
                            .doneBy(Action.link("Review", path));
        });
    }

    private void each(Lookup<InvoiceView> invoices, String kind, Function<InvoiceReading, @Nullable Task> taskOf) {
        gather(invoices, kind, invoice -> taskOf.apply(new InvoiceReading(visit, invoice)));
    }

    private <V> void gather(Lookup<V> list, String kind, Function<V, @Nullable Task> taskOf) {
        List<V> found = list.first(Task.MOST_OF_A_KIND + 1);
        found.stream()
                .limit(Task.MOST_OF_A_KIND)
                .flatMap(view -> Stream.ofNullable(taskOf.apply(view)))
                .forEach(tasks::add);
        if (found.size() > Task.MOST_OF_A_KIND) {
            tasks.add(Task.of(Instant.EPOCH, "There are more " + kind, "Their list has them all.", list.path())
                    .doneBy(list.link("See all")));
        }
    }
}
