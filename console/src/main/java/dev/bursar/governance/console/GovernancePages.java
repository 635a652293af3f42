package dev.bursar.governance.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Task;
import dev.bursar.governance.api.RoleId;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(90)
final class GovernancePages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.PEOPLE, "Staff and roles", "/roles", "person-badge")
                .when(visit -> visit.readsEverything() || visit.isSigner() || RolePages.administersAny(visit));
        site.menu(MenuEntry.Heading.INSTALLATION, "Proposals", "/proposals", "check2-square")
                .when(visit -> visit.isSigner()
                        || (visit.readsEverything()
                                && !visit.multisig().owners().isEmpty()));
        site.menu(MenuEntry.Heading.INSTALLATION, "Propose a change", ProposePage.PATH, "pencil-square")
                .when(Visit::isSigner);
        site.menu(MenuEntry.Heading.INSTALLATION, "Settings", "/system", "gear")
                .when(visit -> visit.readsEverything() || visit.isSigner() || visit.has(Who.SAFETY));
        site.page("/system", (visit, id) -> new SettingsPage(visit).screen())
                .page("/proposals", (visit, id) -> new ProposalPages(visit).list())
                .page("/proposals/{id}", (visit, id) -> new ProposalPages(visit).one(id))
                .page("/proposals/{id}/preview", (visit, id) -> new ProposalPages(visit).one(id))
                .page(ProposePage.PATH, (visit, id) -> new ProposePage(visit).screen())
                .page("/roles", (visit, id) -> new RolePages(visit).all())
                .page("/roles/{id}", (visit, id) -> new RolePages(visit).one(id))
                .page("/roles/{id}/members", (visit, id) -> new RolePages(visit).one(id))
                .page("/parties/{id}/roles", (visit, id) -> new RolePages(visit).ofParty(id));
        site.picker(
                RoleId.class,
                (visit, typed) -> new Picker.Options(
                        new RolePages(visit)
                                .roles().stream()
                                        .map(role -> Choice.of(role.id(), RolePages.titleOf(role.id())))
                                        .toList(),
                        false));
        GovernanceWords.addTo(site.words());
        RoleForms.addTo(site);
        ProposalForms.addTo(site);
        InstallationForms.addTo(site);
        SignerForms.addTo(site);
        EmergencyForms.addTo(site);
    }

    @Override
    public List<Task> tasks(Visit visit) {
        return new GovernanceTasks(visit).all();
    }

    @Override
    public List<SetUpStep> setUp(Visit visit) {
        boolean hasStaff = new RolePages(visit).roles().stream().anyMatch(role -> role.memberCount() > 0);
        return List.of(new SetUpStep(
                30,
                "Add your staff and give them roles",
                "A treasurer records the money that comes in, and a verifier approves customers.",
                hasStaff,
                Action.link("Set up staff", "/roles")));
    }
}
