package dev.bursar.governance.console;

import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.governance.api.MultisigCommand.AddOwner;
import dev.bursar.governance.api.MultisigCommand.InitMultisig;
import dev.bursar.governance.api.MultisigCommand.RemoveOwner;
import dev.bursar.governance.api.MultisigCommand.RotateOwner;
import dev.bursar.governance.api.MultisigCommand.SetMultisigThreshold;
import dev.bursar.governance.api.MultisigCommand.SetMultisigTiming;
import java.util.List;
import java.util.function.Function;

/** The forms that set up and change the multisig. */
final class SignerForms {
    private SignerForms() {}

    static void addTo(SitePlan site) {
        site.form(InitMultisig.class, "Hand power to signers", SignerForms::start)
                .unlisted();
        site.form(AddOwner.class, "Add a signer", form -> {
                    form.input("owner", "New signer");
                    form.inWords(command -> "Make " + form.show().name(command.owner()) + " a signer");
                })
                .unlisted();
        site.form(RemoveOwner.class, "Remove a signer", form -> {
                    form.intro("Its approvals of open proposals stop counting.")
                            .input("owner", "Signer")
                            .choices(signers(form.visit()));
                    form.inWords(command -> "Remove " + form.show().name(command.owner()) + " from the signers");
                })
                .unlisted();
        site.form(RotateOwner.class, "Replace a signer", form -> {
                    form.intro("The new signer does not inherit the approvals of the old one.")
                            .input("oldOwner", "Signer who leaves")
                            .choices(signers(form.visit()));
                    form.input("newOwner", "New signer");
                    form.inWords(command -> "Replace the signer %s with %s"
                            .formatted(
                                    form.show().name(command.oldOwner()),
                                    form.show().name(command.newOwner())));
                })
                .unlisted();
        site.form(SetMultisigThreshold.class, "Change the approvals needed", form -> {
                    form.intro("This holds for open proposals too, whose wait starts again.")
                            .input("threshold", "Approvals needed")
                            .value(form.visit().multisig().threshold());
                    form.inWords(command ->
                            "Require " + Words.count(command.threshold(), "approval") + " for each proposal");
                })
                .unlisted();
        site.form(SetMultisigTiming.class, "Change how long proposals wait", form -> {
                    timing(form.intro("Open proposals keep their timing.")
                            .fill(form.visit().multisig()));
                    form.inWords(command -> "Let proposals run %s after approval, and expire after %s"
                            .formatted(
                                    form.show().duration(command.delaySeconds()),
                                    form.show().duration(command.expirySeconds())));
                })
                .unlisted();
    }

    private static void start(FormDesign<InitMultisig> form) {
        form.intro(
                "From then on a signer proposes what the admin used to do, others approve it, and it runs after a wait. Make sure that each signer can sign in.");
        form.input("owners", "Signers");
        form.input("threshold", "Approvals needed")
                .value(2L)
                .hint("Fewer than there are signers is safer, as one of them may lose a key.");
        timing(form);
        Function<InitMultisig, String> who = command -> command.threshold() + " of "
                + Words.listed(command.owners().stream().map(form.show()::name).toList());
        form.inWords(command -> "Hand the admin's power to " + who.apply(command))
                .will((command, effects) -> "Every change will need the approval of %s, and then wait %s."
                        .formatted(who.apply(command), form.show().duration(command.delaySeconds())))
                .warn(
                        "This is for good. The admin will never again act alone, and if too many signers lose their keys, nobody can.")
                .did((command, effects) -> "Every change now needs the approval of " + who.apply(command) + '.');
    }

    private static void timing(FormDesign<?> form) {
        form.input("delaySeconds", "Wait after approval").hint("Time to notice a bad proposal and stop it.");
        form.input("expirySeconds", "A proposal expires after").hint("Longer than the wait, and at most 90 days.");
    }

    private static List<Choice> signers(Visit visit) {
        return visit.multisig().owners().stream()
                .map(owner -> Choice.of(owner, visit.show().name(owner)))
                .toList();
    }
}
