package dev.bursar.party.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.governance.api.RoleId;
import dev.bursar.governance.api.RoleMember;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyCommand.ReassignCustomers;
import dev.bursar.party.api.PartyCommand.RegisterParty;
import dev.bursar.party.api.PartyCommand.SetAgent;
import dev.bursar.party.api.PartyCommand.SetName;
import dev.bursar.party.api.Reassignment;
import dev.bursar.party.api.SuspensionCommand.ReinstateParty;
import dev.bursar.party.api.SuspensionCommand.SuspendParty;
import java.util.List;
import java.util.Objects;

final class PartyForms {
    private PartyForms() {}

    static void addTo(SitePlan site) {
        site.form(RegisterParty.class, "Add a party", PartyForms::register);
        site.form(SetName.class, "Change the name", form -> {
            form.inWords(command -> "Rename %s to “%s”".formatted(form.show().name(command.id()), command.name()))
                    .did((command, effects) -> "The name is now " + command.name() + '.');
            form.input("name", "Name").value(form.target(Party.class).name());
        });
        site.form(SetAgent.class, "Choose your agent", form -> {
            form.intro(
                    "Your agent may see all that you see and act for you, payments included. It cannot manage your keys.");
            form.will((command, effects) -> command.agent() == null
                            ? "Nobody will be able to act for you."
                            : form.show().name(command.agent())
                                    + " will be able to act for you and to move your money.")
                    .did((command, effects) -> command.agent() == null
                            ? "You have no agent now."
                            : form.show().name(command.agent()) + " is your agent.");
            form.refusal(CommonError.InvalidValue, refusal -> "Choose someone who has the role agent, or nobody.");
            form.input("agent", "Agent")
                    .choices(agents(form.visit()))
                    .blank("Nobody")
                    .value(form.target(Party.class).agent());
        });
        site.form(ReassignCustomers.class, "Move customers to another agent", form -> {
                    form.intro("The other agent takes over every customer of this one, and may then act for them.")
                            .input("to", "New agent")
                            .choices(agents(form.visit()).stream()
                                    .filter(agent -> !agent.value().equals(form.id()))
                                    .toList());
                    form.inWords(command -> "Move the customers of %s to %s"
                                    .formatted(
                                            form.show().name(command.id()),
                                            form.show().name(command.to())))
                            .will((command, effects) -> "%s will go to %s."
                                    .formatted(
                                            Words.count(
                                                    effects.result(Reassignment.class)
                                                            .moved(),
                                                    "customer"),
                                            form.show().name(command.to())))
                            .did((command, effects) -> "%s went to %s.%s"
                                    .formatted(
                                            Words.count(
                                                    effects.result(Reassignment.class)
                                                            .moved(),
                                                    "customer"),
                                            form.show().name(command.to()),
                                            effects.result(Reassignment.class).more()
                                                    ? " More are left, so do this again."
                                                    : ""))
                            .fellShortIf((command, effects) ->
                                    effects.result(Reassignment.class).more());
                })
                .unlisted();
        site.form(SuspendParty.class, "Suspend this party", form -> {
                    form.intro("A suspended party cannot act or pay. Only the admin can reinstate it.")
                            .input("reason", "Reason")
                            .hint("The party does not see this. Auditors and safety staff do.");
                    form.inWords(command -> "Suspend " + form.show().name(command.id()))
                            .warn((command, effects) -> form.show().name(command.id())
                                    + " will be unable to act or pay from now on, while its deadlines run on.")
                            .did((command, effects) -> form.show().name(command.id()) + " is suspended.");
                })
                .unlisted();
        site.form(
                        ReinstateParty.class,
                        "Reinstate this party",
                        form -> form.inWords(
                                        command -> "Reinstate " + form.show().name(command.id()))
                                .will((command, effects) ->
                                        form.show().name(command.id()) + " will be able to act and pay again.")
                                .did((command, effects) -> form.show().name(command.id()) + " is reinstated."))
                .unlisted();
    }

    private static void register(FormDesign<RegisterParty> form) {
        Visit visit = form.visit();
        boolean ofAgent = visit.forCustomers().isPresent();
        form.order("name", "id")
                .intro(
                        ofAgent
                                ? "This opens an account for a person or a firm, with you as its agent."
                                : "This opens an account for a person or a firm, staff or customer. You can then give it a key and roles.");
        form.input("name", "Name")
                .hint(
                        visit.system().sealing()
                                ? ""
                                : "Personal data is not sealed yet, so this name can never be erased from the record.");
        form.input("id", "ID")
                .folded(false)
                .hint(
                        "Letters, digits and dashes. Others use it to pay this party, and it can never be changed or erased. Bursar makes one up if you leave it empty.");
        form.complete(body -> Refusal.require(
                        body.hasNonNull("name") || body.hasNonNull("id"),
                        CommonError.InvalidValue,
                        "Give a name or an ID."))
                .inWords(command -> "Open an account for "
                        + Objects.requireNonNullElse(
                                command.name(), command.id().value()))
                .did((command, effects) ->
                        Objects.requireNonNullElse(command.name(), command.id().value()) + " has an account now.")
                .refusal(CommonError.AlreadyExists, refusal -> "This ID is taken. Choose another.");
        if (ofAgent) {
            form.title("Add a customer").then((command, effects) -> "/customers/" + effects.id());
        }
    }

    private static List<Choice> agents(Visit visit) {
        return visit.query(RoleId.of(Who.AGENT).source() + "/members", RoleMember.class).first(200).stream()
                .map(member -> Choice.of(member.party(), visit.show().name(member.party())))
                .toList();
    }
}
