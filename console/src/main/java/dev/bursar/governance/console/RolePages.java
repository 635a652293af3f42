package dev.bursar.governance.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.governance.api.RoleId;
import dev.bursar.governance.api.RoleMember;
import dev.bursar.governance.api.RoleView;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Who has which role, by role and by party. */
record RolePages(Visit visit) {
    private static final int MOST_ROLES = 100;
    private static final int NAMES_IN_VIEW = 5;
    private static final Map<String, String> PURPOSES = Map.of(
            "treasurer", "Records and corrects money coming in, sends payouts and reads everyone's money.",
            "verifier", "Checks and approves customers and what they ask to finance.",
            "safety", "Pauses and resumes Bursar, and suspends a party.",
            "oracle", "Posts the prices of assets.",
            "auditor", "Reads everything and changes nothing.",
            "agent", "Adds customers and acts for them.");

    static String titleOf(RoleId role) {
        return Words.of(role.value());
    }

    static String purposeOf(RoleId role) {
        return PURPOSES.getOrDefault(
                role.value(), "Has no powers of its own, but can be put in charge of another role.");
    }

    static boolean administersAny(Visit visit) {
        List<RoleId> held = visit.query("/me", Party.class).one().roles();
        return !held.isEmpty()
                && new RolePages(visit)
                        .roles().stream().anyMatch(role -> role.adminRole() != null && held.contains(role.adminRole()));
    }
    /** The built-in ones, even if nobody has them, and then the installation's own. */
    List<RoleView> roles() {
        Map<RoleId, RoleView> all = new LinkedHashMap<>();
        Stream.of(Who.values())
                .filter(who -> who.role() != null)
                .map(RoleId::of)
                .forEach(id -> all.put(id, new RoleView(id, null, 0)));
        visit.query("/roles", RoleView.class).page(MOST_ROLES).items().forEach(role -> all.put(role.id(), role));
        return List.copyOf(all.values());
    }

    Screen all() {
        List<RoleView> roles = roles();
        Screen screen = new Screen("Staff and roles")
                .state("A role lets someone do a part of the admin's work. Add the person first, then give the role.")
                .next(Action.command("Add a person", "/parties"))
                .add(new Card(
                        "",
                        DataTable.of(roles)
                                .column("Role", RolePages::described)
                                .column("Who has it", this::holders)
                                .actions(role -> List.of(grant(role.id(), "Give to someone")))));
        record Holding(RoleId role, PartyId party) {}
        List<Holding> staff = roles.stream()
                .flatMap(role -> firstHolders(role).stream().map(party -> new Holding(role.id(), party)))
                .toList();
        return screen.add(new Card(
                        "Staff",
                        DataTable.of(staff)
                                .column("Name", each -> visit.show().name(each.party()))
                                .column("Role", each -> Shown.text(titleOf(each.role())))
                                .actions(each -> List.of(revoke(each.role(), each.party()))))
                .about(
                        roles.stream().anyMatch(role -> role.memberCount() > NAMES_IN_VIEW)
                                ? "These are the first " + NAMES_IN_VIEW + " of each role. Its own page has them all."
                                : ""));
    }

    Screen one(String id) {
        RoleView role = visit.query("/roles/" + id, RoleView.class).one();
        String path = role.id().source();
        RoleId manager = role.adminRole();
        return new Screen(titleOf(role.id()))
                .below("Staff and roles", "/roles")
                .state(purposeOf(role.id()))
                .next(grant(role.id(), "Give to someone"))
                .more(renounce(role.id())
                        .onlyIf(visit.query("/me", Party.class).one().roles().contains(role.id())))
                .add(new PagedList<>(visit.query(path + "/members", RoleMember.class))
                        .card(
                                "Who has it",
                                members -> DataTable.of(members)
                                        .column("Name", member -> visit.show().name(member.party()))
                                        .actions(member -> List.of(revoke(role.id(), member.party())))
                                        .ifEmpty("Nobody has this role yet.")))
                .add(new Timeline(visit).of(role.id()))
                .aside(new Card(
                        "Settings",
                        new Facts()
                                .add(
                                        "Given and revoked by",
                                        Shown.text(
                                                manager == null
                                                        ? "The admin"
                                                        : "The admin, and the role " + titleOf(manager)),
                                        Action.command("Change", path + "/set-admin-role"))));
    }

    Screen ofParty(String id) {
        Party party = visit.query("/parties/" + id, Party.class).one();
        String name = visit.show().name(party.id()).text();
        return new Screen("Roles of " + name)
                .below(name, party.id().source())
                .add(new Card(
                        "",
                        DataTable.of(roles())
                                .column("Role", RolePages::described)
                                .status(
                                        "Status",
                                        role -> party.roles().contains(role.id())
                                                ? Shown.badge("Has it", Tone.GOOD)
                                                : Shown.NONE)
                                .actions(role -> party.roles().contains(role.id())
                                        ? List.of(
                                                revoke(role.id(), party.id()),
                                                renounce(role.id()).onlyIf(visit.is(party.id())))
                                        : List.of(grant(role.id(), "Give").with("party", party.id())))));
    }

    private static Shown described(RoleView role) {
        return Shown.link(titleOf(role.id()), role.id().source()).withNote(purposeOf(role.id()));
    }

    private List<PartyId> firstHolders(RoleView role) {
        return role.memberCount() == 0
                ? List.of()
                : visit.query(role.id().source() + "/members", RoleMember.class).first(NAMES_IN_VIEW).stream()
                        .map(RoleMember::party)
                        .toList();
    }

    private Shown holders(RoleView role) {
        List<String> names = new ArrayList<>(firstHolders(role).stream()
                .map(party -> visit.show().name(party).text())
                .toList());
        if (role.memberCount() > names.size()) {
            names.add((role.memberCount() - names.size()) + " more");
        }
        return Shown.text(names.isEmpty() ? "Nobody" : Words.listed(names));
    }
    /** Under a multisig the admin's rows would each repeat that the signers decide. */
    private boolean isSidelined() {
        return visit.has(Who.ADMIN)
                && !visit.multisig().owners().isEmpty()
                && !visit.isSigner()
                && !administersAny(visit);
    }

    private Action grant(RoleId role, String text) {
        return Action.command(text, role.source() + "/grant").rehearsed(true).onlyIf(!isSidelined());
    }

    private Action revoke(RoleId role, PartyId party) {
        return Action.command("Revoke", role.source() + "/revoke")
                .with("party", party)
                .dangerous()
                .rehearsed(true)
                .onlyIf(!isSidelined());
    }

    private static Action renounce(RoleId role) {
        return Action.command("Give up this role", role.source() + "/renounce").dangerous();
    }
}
