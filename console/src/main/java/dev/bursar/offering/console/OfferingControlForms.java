package dev.bursar.offering.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Label;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.ThingChooser;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Picker;
import dev.bursar.offering.api.ControlCommand.AcceptIssuerTransfer;
import dev.bursar.offering.api.ControlCommand.CancelIssuerTransfer;
import dev.bursar.offering.api.ControlCommand.PauseOffering;
import dev.bursar.offering.api.ControlCommand.ProposeIssuerTransfer;
import dev.bursar.offering.api.ControlCommand.SetDelegate;
import dev.bursar.offering.api.ControlCommand.UnpauseOffering;
import dev.bursar.offering.api.RegisterOffering;
import dev.bursar.offering.api.SetTestnetMode;
import dev.bursar.offering.api.TestnetMode;

/** The forms that create an offering, and say who runs it and whether it runs. */
final class OfferingControlForms {
    private OfferingControlForms() {}

    static void describe(SitePlan site) {
        // Safety staff cannot list offerings.
        site.extend(
                "/system",
                (screen, visit, id) -> screen.more(
                                new ThingChooser(visit).link("Pause an offering", "/offerings/{id}/pause"))
                        .more(new ThingChooser(visit).link("Resume an offering", "/offerings/{id}/unpause")));
        site.form(RegisterOffering.class, "Create an offering", OfferingControlForms::create);
        site.form(SetDelegate.class, "Set the delegate", form -> {
            form.intro("A delegate can change holders' shares and sign off reports. Leave this empty to have none.")
                    .did((command, effects) -> command.delegate() == null
                            ? "The offering has no delegate."
                            : form.show().name(command.delegate()) + " is the delegate.");
            form.fill(SeenOffering.of(form).state().control());
        });
        site.form(ProposeIssuerTransfer.class, "Offer the transfer", form -> {
            form.intro("You stay the issuer, and can cancel, until the other party accepts.");
            form.input("newIssuer", "New issuer")
                    .picker(Picker.ofPartiesBut(form.visit().party()));
            SeenOffering offering = SeenOffering.of(form);
            form.will((command, effects) -> "Once %s accepts, it runs %s in your place%s."
                            .formatted(form.show().name(command.newIssuer()), offering.name(), surplus(offering)))
                    .did((command, effects) -> "You offered %s to %s, who has yet to accept."
                            .formatted(offering.name(), form.show().name(command.newIssuer())));
        });
        site.form(
                CancelIssuerTransfer.class,
                "Cancel the transfer",
                form -> form.intro("The offer is withdrawn, and you stay the issuer.")
                        .did((command, effects) -> "The transfer is cancelled. You stay the issuer."));
        site.form(AcceptIssuerTransfer.class, "Take over as issuer", form -> {
            form.intro("The issuer reports the revenue, deposits the holders' part, and keeps the cap table.")
                    .warn("You can stop being the issuer only if another party accepts it from you.");
            SeenOffering offering = SeenOffering.of(form);
            form.will((command, effects) -> "You will run %s in place of %s%s. It shares %s of revenue with %s."
                            .formatted(
                                    offering.name(),
                                    form.show().name(offering.state().control().issuer()),
                                    surplus(offering),
                                    form.show().percent(offering.state().terms().revenueShareBps()),
                                    Words.count(offering.state().allocation().holderCount(), "holder")))
                    .did((command, effects) -> "You are now the issuer of " + offering.name() + '.')
                    .then((command, effects) -> offering.path());
        });
        site.form(
                PauseOffering.class,
                "Pause the offering",
                form -> form.intro(
                                "Nothing can be reported, deposited or claimed until it is resumed. The issuer cannot lift a pause by the operator's staff.")
                        .inWords(command -> "Pause " + form.show().name(command.id()))
                        .did((command, effects) -> "You paused " + form.show().name(command.id()) + '.'));
        site.form(
                UnpauseOffering.class,
                "Resume the offering",
                form -> form.intro("Reports, deposits and claims can then go on.")
                        .inWords(command -> "Resume " + form.show().name(command.id()))
                        .did((command, effects) -> "You resumed " + form.show().name(command.id()) + '.'));
        site.form(SetTestnetMode.class, "Set test mode for offerings", form -> {
            form.intro(
                            "In a sandbox, this lets an offering share more than 100% of revenue, and lets no large holding stop a report.")
                    .inWords(command -> "Turn test mode for offerings " + (command.enabled() ? "on" : "off"))
                    .did((command, effects) -> "Test mode for offerings is " + (command.enabled() ? "on." : "off."));
            form.input("enabled", "Test mode is on")
                    .value(form.visit()
                            .query("/system/testnet-mode", TestnetMode.class)
                            .one()
                            .enabled());
        });
    }

    private static String surplus(SeenOffering offering) {
        Amount surplus = offering.state().funds().reclaimable();
        return surplus.isPositive() ? ", with the right to its surplus of " + offering.money(surplus) : "";
    }

    private static void create(FormDesign<RegisterOffering> form) {
        Show show = form.show();
        form.intro(
                        "You will be its issuer. Next you add its holders, and then report and deposit each period's revenue.")
                .order("token", "revenueShareBps", "payoutAsset");
        form.input("token", "Code").hint("A short name without spaces, such as SOLAR.");
        form.input("revenueShareBps", "Share of revenue")
                .hint("The part of your revenue that you promise to the holders.");
        form.input("payoutAsset", "Paid in");
        form.input("totalUnits", "Units in all")
                .hint("Fill this in if holders own units, not percentages.")
                .folded(true);
        form.input("supplyCap", "Most to be deposited")
                .hint("Over the offering's whole life. With 0 there is no limit.")
                .folded(true);
        form.input("namespace", "Group")
                .value(new Label("main"))
                .hint("You can use each code once in a group.")
                .folded(true);
        form.will((command, effects) ->
                        "%s will share %s of your revenue, paid in %s%s. These terms cannot be changed later."
                                .formatted(
                                        command.token().value(),
                                        show.percent(command.revenueShareBps()),
                                        command.payoutAsset().value(),
                                        command.supplyCap().isZero()
                                                ? ""
                                                : ", up to " + show.money(command.supplyCap(), command.payoutAsset())
                                                        + " in all"))
                .did((command, effects) -> effects.events().isEmpty()
                        ? "You have this offering already."
                        : "You created " + command.token().value() + ". Add its holders next.")
                .refusal(CommonError.AlreadyExists, refusal -> "This code or id is taken. Choose another.");
    }
}
