package dev.bursar.governance.console;

import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Words;
import dev.bursar.governance.api.RoleCommand.GrantRole;
import dev.bursar.governance.api.RoleCommand.RenounceRole;
import dev.bursar.governance.api.RoleCommand.RevokeRole;
import dev.bursar.governance.api.RoleCommand.SetAdminRole;
import dev.bursar.governance.api.RoleId;
import dev.bursar.governance.api.RoleView;
import org.jspecify.annotations.Nullable;

final class RoleForms {
    private RoleForms() {}

    static void addTo(SitePlan site) {
        site.form(GrantRole.class, "Give a role", form -> {
            RoleId role = new RoleId(form.id());
            form.title("Give the role")
                    .intro(RolePages.titleOf(role) + ": " + Words.lowered(RolePages.purposeOf(role)))
                    .input("party", "Person");
            form.inWords(command -> "Give %s the role %s".formatted(form.show().name(command.party()), role.value()))
                    .will((command, effects) -> form.show().name(command.party())
                            + (effects.events().isEmpty()
                                    ? " has this role already."
                                    : " will have this role at once. No agent can act for someone with a role."))
                    .did((command, effects) ->
                            "%s has the role %s.".formatted(form.show().name(command.party()), role.value()));
        });
        site.form(RevokeRole.class, "Revoke a role", form -> {
            form.title("Revoke the role").input("party", "Person").hidden();
            form.inWords(command -> "Take the role %s from %s"
                            .formatted(form.id(), form.show().name(command.party())))
                    .will((command, effects) -> "%s will lose the role %s at once."
                            .formatted(form.show().name(command.party()), form.id()))
                    .did((command, effects) -> "%s no longer has the role %s."
                            .formatted(form.show().name(command.party()), form.id()));
        });
        site.form(
                RenounceRole.class,
                "Give up this role",
                form -> form.will((command, effects) -> "You will lose the role " + form.id() + " at once.")
                        .warn("You cannot take the role back yourself.")
                        .did((command, effects) -> "You no longer have the role " + form.id() + '.'));
        site.form(SetAdminRole.class, "Choose who gives a role", form -> {
            form.intro("The admin can always give and revoke the role " + form.id()
                    + ". The holders of one other role may do so too.");
            form.inWords(command ->
                            "Let %s give and revoke the role %s".formatted(managers(command.adminRole()), form.id()))
                    .did((command, effects) ->
                            "From now on %s can give and revoke this role.".formatted(managers(command.adminRole())));
            form.input("adminRole", "Role in charge")
                    .hint("Pick one, or name a new role. Leave it empty for the admin alone.")
                    .value(form.target(RoleView.class).adminRole());
        });
    }

    static String managers(@Nullable RoleId role) {
        return role == null ? "only the admin" : "whoever has the role " + role.value();
    }
}
