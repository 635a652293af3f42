package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.present.Fields;
import dev.bursar.invoice.api.InvoiceError;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceResult.OverdueScan;
import dev.bursar.invoice.api.InvoiceResult.RevenueShares;
import dev.bursar.invoice.api.InvoiceSettings;
import dev.bursar.invoice.api.PolicyCommand.AddInvoiceCurrency;
import dev.bursar.invoice.api.PolicyCommand.ConfigureInvoices;
import dev.bursar.invoice.api.PolicyCommand.DistributeInvoiceRevenue;
import dev.bursar.invoice.api.PolicyCommand.RemoveInvoiceCurrency;
import dev.bursar.invoice.api.PolicyCommand.ScanOverdueInvoices;
import dev.bursar.invoice.api.PolicyCommand.SetInvoiceFee;
import dev.bursar.invoice.api.PolicyCommand.SetInvoiceRevenueSplit;
import dev.bursar.invoice.api.RevenueSplit;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the admin does for all invoices at once. */
final class InvoicePolicyForms {
    private InvoicePolicyForms() {}

    static void describe(SitePlan site) {
        site.form(ConfigureInvoices.class, "Change invoice settings", InvoicePolicyForms::configure);
        site.form(
                AddInvoiceCurrency.class,
                "Allow an asset for invoices",
                form -> form.intro("Once any asset is listed, new invoices and bids must be in a listed one.")
                        .did((command, effects) ->
                                "Invoices may be in " + command.asset().value() + '.')
                        .inWords(command ->
                                "Allow invoices in " + command.asset().value()));
        site.form(
                RemoveInvoiceCurrency.class,
                "Remove an asset for invoices",
                form -> form.intro(
                                "Funded invoices carry on. If you remove the last asset, every asset is allowed again.")
                        .did((command, effects) -> command.asset().value() + " is off the list.")
                        .inWords(
                                command -> "Take " + command.asset().value() + " off the list of assets for invoices"));
        site.form(SetInvoiceFee.class, "Change service fee", InvoicePolicyForms::fee);
        site.form(SetInvoiceRevenueSplit.class, "Set the shares of invoice fees", InvoicePolicyForms::split);
        site.form(
                DistributeInvoiceRevenue.class,
                "Share out invoice fees",
                form -> form.intro("This pays out the fees taken since the last time, by the shares in the settings.")
                        .refusal(
                                InvoiceError.InvalidFeeConfiguration,
                                refusal -> "Set the shares first, in the invoice settings.")
                        .refusal(
                                InvoiceError.InvalidAmount,
                                refusal ->
                                        "The fees taken since the last time are below the amount from which they are shared out.")
                        .will((command, effects) -> "The treasury will pay " + shared(form.show(), command, effects))
                        .did((command, effects) -> "The treasury paid " + shared(form.show(), command, effects))
                        .inWords(command -> "Share out the invoice fees in "
                                + command.asset().value()));
        site.form(ScanOverdueInvoices.class, "Process overdue invoices", form -> {
            form.input("limit", "Invoices at most").hint("Up to 100, the earliest due first.");
            form.input("gracePeriodSeconds", "Another grace period")
                    .folded(true)
                    .hint("Leave it empty to use the one in the settings.");
            form.intro(
                            "Invoices past their grace period default. For other overdue ones, both sides get a notification.")
                    .will((command, effects) -> effects.events().isEmpty()
                            ? "No invoice is due to default or to be flagged."
                            : "This will default %s and flag %s as overdue."
                                    .formatted(
                                            defaulted(form.show(), effects),
                                            Words.count(
                                                    effects.result(OverdueScan.class)
                                                            .flagged()
                                                            .size(),
                                                    "invoice")))
                    .warn((command, effects) ->
                            effects.result(OverdueScan.class).defaulted().isEmpty()
                                    ? null
                                    : "A default cannot be taken back.")
                    .fellShortIf((command, effects) ->
                            effects.result(OverdueScan.class).more())
                    .did((command, effects) -> effects.events().isEmpty()
                                    && !effects.result(OverdueScan.class).more()
                            ? "No invoice was due to default or to be flagged."
                            : "You defaulted %s and flagged %s as overdue."
                                            .formatted(
                                                    defaulted(form.show(), effects),
                                                    Words.count(
                                                            effects.result(OverdueScan.class)
                                                                    .flagged()
                                                                    .size(),
                                                            "invoice"))
                                    + (effects.result(OverdueScan.class).more()
                                            ? " More are waiting, so do this again."
                                            : ""))
                    .inWords(command -> "Default or flag up to " + Words.count(command.limit(), "overdue invoice")
                            + graceOf(command.gracePeriodSeconds(), form.show()));
        });
    }

    static String graceOf(@Nullable Long seconds, Show show) {
        return seconds == null ? "" : ", after a grace period of " + show.duration(seconds);
    }

    static String sharesOf(RevenueSplit split, Show show) {
        return "%s to the treasury, %s to %s and %s to %s"
                .formatted(
                        show.percent(split.treasuryBps()),
                        show.percent(split.developerBps()),
                        show.name(split.developer()),
                        show.percent(split.platformBps()),
                        show.name(split.platform()));
    }

    private static String defaulted(Show show, Effects effects) {
        List<InvoiceId> invoices = effects.result(OverdueScan.class).defaulted();
        return invoices.isEmpty() || invoices.size() > 3
                ? Words.count(invoices.size(), "invoice")
                : Words.listed(invoices.stream()
                        .map(id -> Words.lowered(show.name(id).text()))
                        .toList());
    }

    private static String shared(Show show, DistributeInvoiceRevenue command, Effects effects) {
        RevenueShares shares = effects.result(RevenueShares.class);
        return "%s to the developer and %s to the platform, keeping %s."
                .formatted(
                        show.money(shares.developerAmount(), command.asset()),
                        show.money(shares.platformAmount(), command.asset()),
                        show.money(shares.treasuryAmount(), command.asset()));
    }

    private static void configure(FormDesign<ConfigureInvoices> form) {
        InvoiceSettings present = InvoiceReading.settings(form.visit()).settings();
        InvoiceAssets assets = new InvoiceAssets(form.visit());
        form.intro("An amount holds for each asset alike, counted in its smallest unit.")
                .fill(present)
                .order("platformFeeBps", "serviceFeesEnabled", "gracePeriodSeconds", "bidTtlSeconds", "maxTermSeconds")
                .will((command, effects) -> effects.events().isEmpty()
                        ? null
                        : "This sets " + changes(form.visit(), command, present) + '.')
                .did((command, effects) ->
                        effects.events().isEmpty() ? null : "You set " + changes(form.visit(), command, present) + '.')
                .inWords(command -> "For invoices, set " + changes(form.visit(), command, present));
        form.input("currencies").omit();
        form.input("platformFeeBps").hint("Of the investor's profit, up to 10%. It holds for new bids.");
        form.input("serviceFeesEnabled")
                .hint("The business pays them with its last repayment.")
                .required();
        form.input("gracePeriodSeconds")
                .hint("From the due date until a default, up to 30 days. It holds for funded invoices too.");
        Stream.of("minInvoiceAmount", "minBidAmount", "highRiskMaxBid", "veryHighRiskMaxBid")
                .forEach(name -> assets.limitInput(form, name, labelOf(form.visit(), name)));
        Stream.of("maxActiveInvoices", "maxActiveBids", "highRiskMaxBid", "veryHighRiskMaxBid")
                .forEach(name -> form.input(name).hint("0 means no limit."));
        assets.allowed().stream().findFirst().map(form.visit()::currency).ifPresent(form::currency);
    }

    private static String labelOf(Visit visit, String setting) {
        return visit.site().words().labelOf(ConfigureInvoices.class, setting);
    }
    /** The form sends every setting, so those that stay are left unsaid, unless all do. */
    private static String changes(Visit visit, ConfigureInvoices command, InvoiceSettings present) {
        Fields asked = Fields.of(command);
        Fields before = Fields.of(present);
        List<String> given = Stream.of(InvoiceSettings.class.getRecordComponents())
                .map(RecordComponent::getName)
                .filter(name -> asked.find(name) != null)
                .toList();
        List<String> changed = given.stream()
                .filter(name -> !Objects.equals(asked.find(name), before.find(name)))
                .toList();
        return Words.listed((changed.isEmpty() ? given : changed)
                .stream()
                        .map(name -> "“%s” to %s"
                                .formatted(
                                        labelOf(visit, name),
                                        asked.find(name) instanceof Amount amount
                                                ? new InvoiceAssets(visit).limit(amount)
                                                : visit.show().any(name, asked.find(name), Optional.empty())))
                        .toList());
    }

    private static void fee(FormDesign<SetInvoiceFee> form) {
        InvoiceAssets assets = new InvoiceAssets(form.visit());
        Function<SetInvoiceFee, String> terms =
                command -> "the " + Words.lowered(InvoiceSettingsPage.nameOf(command.feeType())) + " on invoices to "
                        + (command.active()
                                ? "%s of the advance, between %s and %s"
                                        .formatted(
                                                form.show().percent(command.feeBps()),
                                                assets.limit(command.minFee()),
                                                assets.limit(command.maxFee()))
                                : "off");
        form.intro("It holds for bids that are accepted from now on, while service fees are on.")
                .will((command, effects) -> "This sets " + terms.apply(command) + '.')
                .did((command, effects) -> "You set " + terms.apply(command) + '.')
                .inWords(command -> "Set " + terms.apply(command));
        form.input("feeType", "Fee");
        form.input("feeBps", "Rate").hint("Of the advance, up to 10%.");
        form.input("active", "Charge this fee");
        assets.limitInput(form, "minFee", "Smallest fee");
        assets.limitInput(form, "maxFee", "Largest fee");
        assets.allowed().stream().findFirst().map(form.visit()::currency).ifPresent(form::currency);
        InvoiceReading.settings(form.visit()).fees().stream()
                .filter(line -> line.feeType().name().equals(form.visit().parameter("feeType")))
                .findFirst()
                .ifPresent(form::fill);
    }

    private static void split(FormDesign<SetInvoiceRevenueSplit> form) {
        InvoiceAssets assets = new InvoiceAssets(form.visit());
        Function<SetInvoiceRevenueSplit, String> terms = command -> sharesOf(
                        new RevenueSplit(
                                command.treasuryBps(),
                                command.developerBps(),
                                command.platformBps(),
                                command.developer(),
                                command.platform(),
                                command.minAmount()),
                        form.show())
                + ", once they reach " + assets.limit(command.minAmount());
        form.intro("The three shares add up to 100%. Nothing is paid until you share out the fees.")
                .order("treasuryBps", "developer", "developerBps", "platform", "platformBps")
                .refusal(
                        InvoiceError.InvalidAmount,
                        refusal -> refusal.field() == null
                                ? "The three shares must add up to 100%."
                                : "The amount cannot be below 0.")
                .will((command, effects) -> "Fees will go " + terms.apply(command) + '.')
                .did((command, effects) -> "Fees now go " + terms.apply(command) + '.')
                .inWords(command -> "Share invoice fees " + terms.apply(command));
        form.input("treasuryBps", "Treasury's share");
        form.input("developerBps", "Developer's share");
        form.input("platformBps", "Platform's share");
        assets.limitInput(form, "minAmount", "Share out from").hint("Smaller sums wait in the treasury.");
        Optional.ofNullable(InvoiceReading.settings(form.visit()).revenueSplit())
                .ifPresent(form::fill);
    }
}
