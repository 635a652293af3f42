package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.FeeType;
import dev.bursar.invoice.api.InvoiceSettings;
import dev.bursar.invoice.api.InvoiceSettingsView;
import dev.bursar.invoice.api.RevenueSplit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms and fees of invoice financing. All may read them, and the admin changes them. */
record InvoiceSettingsPage(Visit visit) {
    static final String PATH = "/system/invoice-settings";

    static String nameOf(FeeType type) {
        return Words.of(type.name()) + (type == FeeType.Platform ? " service fee" : " fee");
    }

    Screen screen() {
        InvoiceSettingsView view = InvoiceReading.settings(visit);
        InvoiceSettings settings = view.settings();
        Show show = visit.show();
        InvoiceAssets assets = new InvoiceAssets(visit);
        Facts limits = new Facts()
                .add("Smallest invoice", assets.limit(settings.minInvoiceAmount()))
                .add("Longest time to the due date", show.duration(settings.maxTermSeconds()))
                .add("Smallest bid", assets.limit(settings.minBidAmount()))
                .add("Smallest bid, as a share of the invoice", show.percent(settings.minBidBps()))
                .add("Open invoices for each business", cap(settings.maxActiveInvoices()))
                .add("Live bids for each investor", cap(settings.maxActiveBids()))
                .add("Largest bid at high risk", cap(settings.highRiskMaxBid()))
                .add("Largest bid at very high risk", cap(settings.veryHighRiskMaxBid()));
        return new InvoiceRoles(visit)
                .withTabs(new Screen("Invoice settings"))
                .state("The terms for invoices and bids. The fees of a funded invoice stay as they were agreed.")
                .figure("Platform fee", show.percent(settings.platformFeeBps()).withNote("of the investor's profit"))
                .figure(
                        "Service fees",
                        Shown.label(settings.serviceFeesEnabled() ? "On" : "Off")
                                .withNote("paid by the business"))
                .figure(
                        "Grace period",
                        show.duration(settings.gracePeriodSeconds()).withNote("before a default"))
                .figure("A bid lasts", show.duration(settings.bidTtlSeconds()))
                .next(Action.command("Change settings", "/system/configure-invoices"))
                .more(Action.command("Process overdue invoices", "/system/scan-overdue-invoices"))
                .add(new Card(
                                "Service fees",
                                DataTable.of(view.fees())
                                        .column("Fee", line -> Shown.text(nameOf(line.feeType())))
                                        .amount("Rate", line -> show.percent(line.feeBps()))
                                        .number(
                                                "Smallest and largest",
                                                line -> line.maxFee().isZero()
                                                        ? Shown.NONE
                                                        : Shown.label(assets.limit(line.minFee())
                                                                        .withoutUnit() + " to "
                                                                + assets.limit(line.maxFee())))
                                        .status(
                                                "Status",
                                                line -> line.active() && settings.serviceFeesEnabled()
                                                        ? Shown.badge("Charged", Tone.GOOD)
                                                        : Shown.badge(line.active() ? "On hold" : "Off", Tone.NEUTRAL))
                                        .actions(line -> List.of(Action.command("Change", "/system/set-invoice-fee")
                                                .with("feeType", line.feeType())
                                                .onlyIf(new InvoiceRoles(visit).administers()))))
                        .about("Each is a share of the advance, added to the last repayment."
                                + (settings.serviceFeesEnabled()
                                        ? ""
                                        : " None is charged while service fees are off.")))
                .add(new Card("Limits", limits))
                .aside(currencies(settings))
                .aside(split(view.revenueSplit()));
    }

    private Card currencies(InvoiceSettings settings) {
        return new Card(
                        "Assets",
                        DataTable.of(settings.currencies())
                                .column("Asset", asset -> Shown.label(asset.value()))
                                .actions(asset -> List.of(Action.command("Remove", "/system/remove-invoice-currency")
                                        .with("asset", asset)
                                        .onlyIf(new InvoiceRoles(visit).administers())))
                                .ifEmpty("Invoices may be in any asset."))
                .footer(Action.command(
                        settings.currencies().isEmpty() ? "Allow only one asset" : "Allow another asset",
                        "/system/add-invoice-currency"));
    }

    private Card split(@Nullable RevenueSplit split) {
        Card card = new Card("Sharing of fees")
                .footer(Action.command("Change the shares", "/system/set-invoice-revenue-split"));
        Show show = visit.show();
        return split == null
                ? card.text("All fees stay in the treasury.")
                : card.add(new Facts()
                                .add("Treasury", show.percent(split.treasuryBps()))
                                .add(
                                        "Developer",
                                        show.percent(split.developerBps()).withNote(show.name(split.developer())))
                                .add(
                                        "Platform",
                                        show.percent(split.platformBps()).withNote(show.name(split.platform())))
                                .add("Shared out from", new InvoiceAssets(visit).limit(split.minAmount())))
                        .footer(Action.command("Share out the fees", "/system/distribute-invoice-revenue"));
    }

    private static Shown cap(long most) {
        return most == 0 ? Shown.label("No limit") : Shown.count(most);
    }

    private Shown cap(Amount most) {
        return most.isZero() ? Shown.label("No limit") : new InvoiceAssets(visit).limit(most);
    }
}
