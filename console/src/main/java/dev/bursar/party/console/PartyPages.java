package dev.bursar.party.console;

import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.Asset;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(2)
final class PartyPages implements ProductPages {
    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.OWN, "My account", "/me", "person-circle");
        site.menu(MenuEntry.Heading.PEOPLE, "Parties", "/parties", "people").when(PartyPicker::seesAll);
        site.menu(MenuEntry.Heading.PEOPLE, "Customers", "/customers", "person-lines-fill")
                .when(visit -> visit.forCustomers().isPresent());
        site.picker(PartyId.class, new PartyPicker());
        site.page("/parties", (visit, id) -> new PartyListPage(visit).screen())
                .page("/parties/{id}", (visit, id) -> PartyPage.at(visit, id).screen())
                .page("/me", (visit, id) -> PartyPage.own(visit))
                .page("/parties/{id}/keys", (visit, id) -> new SignInCards(visit, new PartyId(id)).keysPage())
                .page("/parties/{id}/identities", (visit, id) -> new SignInCards(visit, new PartyId(id)).linksPage())
                .page("/customers", (visit, id) -> CustomerPages.of(visit).list())
                .page("/customers/{id}", (visit, id) -> CustomerPages.of(visit).one(id));
        site.extend(
                "/",
                (screen, visit, id) ->
                        new ScopeWords(visit).ofOwnKey().ifPresent(limits -> screen.alert(Tone.GOING, limits)));
        PartyWords.addTo(site.words());
        site.words()
                .name(
                        AssetId.class,
                        "Asset",
                        Asset.class,
                        (visit, asset) -> Shown.label(asset.id().value()));
        PartyForms.addTo(site);
        KeyForms.addTo(site);
    }

    @Override
    public List<Found> search(Visit visit, String text) {
        Stream<Found> customers = visit.forCustomers().filter(any -> !PartyPicker.seesAll(visit)).stream()
                .flatMap(theirs -> matching(theirs, text))
                .map(party -> new Found(CustomerPages.linkTo(party), "Customer", Shown.NONE));
        return Stream.concat(
                        matching(visit, text)
                                .map(party -> new Found(
                                        PartyWords.linkTo(party), "Party", PartyWords.powersOf(party, visit))),
                        customers)
                .toList();
    }

    @Override
    public List<SetUpStep> setUp(Visit visit) {
        boolean hasCustomer = visit.query("/parties", Party.class).first(Picker.MOST).stream()
                .anyMatch(party -> party.roles().isEmpty() && !visit.is(party.id()));
        return List.of(new SetUpStep(
                50,
                "Add your customers",
                "Each person or firm gets an account, and a key to sign in with.",
                hasCustomer,
                Action.command("Add a customer", "/parties")));
    }

    private static Stream<Party> matching(Visit visit, String text) {
        return visit.query("/parties", Party.class).with("q", text).first(10).stream();
    }
}
