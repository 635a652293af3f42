package dev.bursar.party.console;

import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.party.api.ApiKey;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyCommand.LinkIdentity;
import dev.bursar.party.api.PartyCommand.RevokeKey;
import dev.bursar.party.api.PartyCommand.UnlinkIdentity;
import dev.bursar.party.api.PartyEvent.IdentityUnlinked;
import dev.bursar.party.api.PartyEvent.KeyIssued;
import dev.bursar.party.api.PartyEvent.KeyRevoked;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.function.Function;

/** The forms for keys and linked identities. */
final class KeyForms {
    private static final String AREA = "area";

    private KeyForms() {}

    static void addTo(SitePlan site) {
        site.form(IssueKey.class, "Issue a key", KeyForms::issue).unlisted();
        site.form(RevokeKey.class, "Revoke this key", KeyForms::revoke).unlisted();
        site.form(LinkIdentity.class, "Link a sign-in", form -> {
                    form.intro(
                            "This lets an account at your identity provider sign in without a key. Both values must match the provider's exactly.");
                    form.input("issuer", "Provider's address")
                            .hint("Its issuer, such as https://acme.eu.auth0.com/, with any closing slash.");
                    form.input("subject", "User's ID at the provider");
                    form.inWords(command -> "Let %s at %s sign in as %s"
                                    .formatted(
                                            command.subject(),
                                            command.issuer(),
                                            form.show().name(command.id())))
                            .will((command, effects) -> "Whoever signs in there as %s will be %s here."
                                    .formatted(command.subject(), form.show().name(command.id())))
                            .did((command, effects) -> "The sign-in through " + command.issuer() + " is linked.");
                })
                .unlisted();
        site.form(UnlinkIdentity.class, "Unlink this sign-in", form -> {
                    form.input("linkId", "Link").hidden();
                    form.input("issuer", "Provider's address");
                    form.input("subject", "User's ID at the provider");
                    if (form.visit().parameter("linkId").isEmpty()) {
                        form.input("linkId").omit();
                        form.input("issuer").required();
                        form.input("subject").required();
                    } else {
                        form.input("issuer").omit();
                        form.input("subject").omit();
                    }
                    form.inWords(command -> "Unlink a sign-in of " + form.show().name(command.id()))
                            .warn(
                                    "Whoever uses this sign-in is signed out at once, and needs a key or another link to get back in.")
                            .did((command, effects) -> "The sign-in is unlinked.");
                })
                .unlisted();
    }

    private static void issue(FormDesign<IssueKey> form) {
        Visit visit = form.visit();
        ScopeWords scopes = new ScopeWords(visit);
        PartyId party = new PartyId(form.id());
        boolean own = visit.is(party);
        // Worked out now, as the new key may end the session that could ask for it.
        String holder = own ? "you" : form.show().name(party).text();
        String area = visit.parameter(AREA).isEmpty()
                ? visit.parameter("scopes").replaceFirst(":.*", "")
                : visit.parameter(AREA);
        form.intro("A key signs in here, and lets a program use Bursar. You see it once, on the next page.")
                .order("label", "expiresAt", "revokeOthers", "scopes");
        form.input("label", "Label").hint("Where it is used, such as “laptop”.");
        form.input("expiresAt", "Last day")
                .typedAs(Notation.endOfDay(visit.zone()))
                .hint("Leave it empty for a key that works until it is revoked.");
        form.input("revokeOthers", "Revoke all other keys")
                .hint("For a key that is lost or stolen. Linked sign-ins end too.");
        form.input("scopes", "Limit it to")
                .choices(scopes.choices(area))
                .folded(area.isEmpty())
                .hint("With nothing ticked, the key can do all that its holder can.");
        form.aside(new Card(
                        "Limit it to single actions",
                        Form.of(
                                Form.Purpose.FILTER,
                                Address.of(visit.path()),
                                "Show its actions",
                                List.of(Input.of(AREA, "Area", Input.Control.SELECT, area, true, "")
                                        .withChoices(scopes.areas())),
                                List.of()))
                .folded());
        form.inWords(command -> "Issue a key to " + form.show().name(party)
                        + (command.revokeOthers() ? " and revoke all its others" : ""))
                .will((command, effects) -> effects.first(KeyIssued.class)
                        .map(key -> "Whoever has this key can act as %s%s%s."
                                .formatted(
                                        holder,
                                        key.scopes() == null ? "" : " (" + scopes.of(key.scopes()) + ')',
                                        key.expiresAt() == null
                                                ? ""
                                                : " until " + form.show().time(key.expiresAt())))
                        .orElse(null))
                .warn((command, effects) -> !command.revokeOthers()
                        ? null
                        : "%s and %s will stop working for good.%s"
                                .formatted(
                                        Words.count(
                                                effects.all(KeyRevoked.class).size(), "other key"),
                                        Words.count(
                                                effects.all(IdentityUnlinked.class)
                                                        .size(),
                                                "linked sign-in"),
                                        own
                                                ? " That signs you out. Copy the new key from the next page, as it will be your only way back in."
                                                : ""))
                .did((command, effects) -> own
                        ? "This is your new key."
                                + (command.revokeOthers()
                                        ? " All your others are revoked, so sign in again with this one."
                                        : "")
                        : "This is the new key of " + holder + ". Hand it over in a safe way."
                                + (command.revokeOthers() ? " All the others are revoked." : ""))
                .then((command, effects) -> party.source());
    }

    private static void revoke(FormDesign<RevokeKey> form) {
        Visit visit = form.visit();
        PartyId party = new PartyId(form.id());
        List<ApiKey> keys = visit.query(party.source() + "/keys", ApiKey.class)
                .newestFirst()
                .first(200);
        Function<RevokeKey, String> name = command -> keys.stream()
                .filter(key -> key.keyId().equals(command.keyId()))
                .findFirst()
                .map(SignInCards::nameOf)
                .orElse(Show.shortId(command.keyId()));
        form.input("keyId", "Key")
                .hidden()
                .choices(keys.stream()
                        .filter(key -> !key.revoked())
                        .map(key -> Choice.of(key.keyId(), SignInCards.nameOf(key)))
                        .toList());
        boolean isLast = keys.stream().filter(key -> !key.revoked()).count() == 1;
        String ownRisk = isLast
                ? " It is your only key. Without a linked sign-in you will be locked out, so issue another first."
                : " If you signed in with it, you will be signed out.";
        form.inWords(command -> "Revoke the key “%s” of %s"
                        .formatted(name.apply(command), form.show().name(party)))
                .will((command, effects) -> "“" + name.apply(command) + "” will stop working at once.")
                .warn("A revoked key never works again." + (visit.is(party) ? ownRisk : ""))
                .did((command, effects) -> "“" + name.apply(command) + "” is revoked.");
    }
}
