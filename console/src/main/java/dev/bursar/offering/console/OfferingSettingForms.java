package dev.bursar.offering.console;

import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.offering.api.OfferingError;
import dev.bursar.offering.api.RoundingMode;
import dev.bursar.offering.api.Settings;
import dev.bursar.offering.api.SettingsCommand;
import dev.bursar.offering.api.SettingsCommand.ReportConcentration;
import dev.bursar.offering.api.SettingsCommand.SetClaimDelay;
import dev.bursar.offering.api.SettingsCommand.SetClaimWindow;
import dev.bursar.offering.api.SettingsCommand.SetConcentrationLimit;
import dev.bursar.offering.api.SettingsCommand.SetInvestmentConstraints;
import dev.bursar.offering.api.SettingsCommand.SetMinRevenueThreshold;
import dev.bursar.offering.api.SettingsCommand.SetOfferingMetadata;
import dev.bursar.offering.api.SettingsCommand.SetReportWindow;
import dev.bursar.offering.api.SettingsCommand.SetRoundingMode;
import dev.bursar.offering.api.SettingsCommand.SetSnapshotConfig;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.SettingsEvent.ConcentrationWarned;
import dev.bursar.offering.api.Window;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms of an offering's settings. Each opens with the present value. */
final class OfferingSettingForms {
    private OfferingSettingForms() {}

    static void describe(SitePlan site) {
        setting(
                site,
                SetClaimDelay.class,
                "Set the claim delay",
                "Holders wait this long after a deposit before they can claim it. A change applies to earlier deposits too.",
                (form, now) -> form.input("delaySeconds", "Delay").value(now.claimDelaySeconds()));
        setting(
                site,
                SetClaimWindow.class,
                "Set when claims are open",
                "Holders can claim only between these times. Their money stays reserved outside them.",
                (form, now) -> window(form, now.claimWindow()));
        setting(
                site,
                SetReportWindow.class,
                "Set when reports are open",
                "Revenue can be reported only between these times.",
                (form, now) -> window(form, now.reportWindow()));
        setting(
                site,
                SetMinRevenueThreshold.class,
                "Set the smallest report",
                "A period's first report is not recorded if it is below this. With 0, any amount counts.",
                (form, now) -> form.input("minAmount", "Smallest report").value(now.minRevenueThreshold()));
        setting(
                site,
                SetRoundingMode.class,
                "Set the rounding",
                "How each holder's part of later deposits is rounded to the asset's smallest unit.",
                (form, now) -> form.input("mode", "Rounding").value(now.roundingMode()));
        setting(
                site,
                SetSnapshotConfig.class,
                "Set snapshots",
                "A snapshot number labels a deposit, for your own records. It changes no payout.",
                (form, now) -> form.input("enabled", "Deposits can have a snapshot number")
                        .value(now.snapshotsEnabled()));
        setting(
                site,
                SetConcentrationLimit.class,
                "Limit one holding",
                "The limit is compared with the largest holding that you state. With 0 there is none.",
                (form, now) -> {
                    form.input("maxBps", "Limit");
                    form.input("enforce", "Stop reports while it is exceeded");
                    Optional.ofNullable(now.concentrationLimit()).ifPresent(form::fill);
                });
        setting(
                site,
                ReportConcentration.class,
                "State the largest holding",
                "Bursar takes your word for it, and compares it with the limit if you have set one.",
                (form, now) -> {
                    form.input("concentrationBps", "Largest holding").value(now.concentrationBps());
                    form.fellShortIf((command, effects) ->
                            effects.first(ConcentrationWarned.class).isPresent());
                });
        setting(
                site,
                SetInvestmentConstraints.class,
                "State the investment size",
                "Holders can read this. Bursar does not enforce it.",
                (form, now) -> {
                    form.input("minStake", "Smallest investment");
                    form.input("maxStake", "Largest investment").hint("With 0 there is no limit.");
                    Optional.ofNullable(now.investmentConstraints()).ifPresent(form::fill);
                });
        setting(
                site,
                SetOfferingMetadata.class,
                "Set the description",
                "A line or a link that holders can read, of about 250 characters at most.",
                (form, now) -> form.input("metadata", "Description").value(now.metadata()));
        Stream.of(RoundingMode.values())
                .forEach(mode -> site.words().status(mode, OfferingTerms.inWords(mode), Tone.NEUTRAL));
    }

    private static <C extends SettingsCommand> void setting(
            SitePlan site, Class<C> type, String title, String intro, BiConsumer<FormDesign<C>, Settings> inputs) {
        site.form(type, title, form -> {
            form.intro(intro);
            SeenOffering offering = SeenOffering.of(form);
            inputs.accept(form, offering.state().settings());
            form.did((command, effects) -> effects.events().isEmpty()
                    ? null
                    : effects.all(SettingsEvent.class).stream()
                            .map(event -> OfferingSettingWords.of(offering, event) + '.')
                            .collect(Collectors.joining(" ")));
        });
    }

    private static void window(FormDesign<?> form, @Nullable Window present) {
        form.input("start", "Opens");
        form.input("end", "Closes");
        Optional.ofNullable(present).ifPresent(form::fill);
        form.refusal(OfferingError.InvalidWindow, refusal -> "It cannot close before it opens.");
    }
}
