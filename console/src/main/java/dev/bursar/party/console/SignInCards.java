package dev.bursar.party.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.present.CallerQueries;
import dev.bursar.party.api.ApiKey;
import dev.bursar.party.api.IdentityLink;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;

/** A party's keys and linked identities. */
record SignInCards(Visit visit, PartyId party) {
    private static final int NEWEST_KEYS = 50;
    private static final int KEYS_IN_VIEW = 5;
    private static final int MOST_LINKS = 20;

    static String nameOf(ApiKey key) {
        return key.label() == null || key.label().isBlank() ? Words.of(Show.shortId(key.keyId())) : key.label();
    }
    /** False for a visitor who cannot tell. */
    boolean hasNoWayIn() {
        return !visit.is(party)
                && CallerQueries.unlessClosed(() -> allKeys().page(NEWEST_KEYS))
                        .filter(keys -> keys.nextCursor() == null
                                && keys.items().stream().noneMatch(this::works))
                        .isPresent()
                && allLinks().first(MOST_LINKS).isEmpty();
    }

    Action issue() {
        return Action.command("Issue a key", party.source() + "/issue-key");
    }

    Card keys(boolean offersNew) {
        List<ApiKey> keys = allKeys().first(NEWEST_KEYS);
        Facts working = new Facts();
        keys.stream()
                .filter(this::works)
                .limit(KEYS_IN_VIEW)
                .forEach(key -> working.add(
                        nameOf(key),
                        Shown.text(key.scopes() == null ? "Full access" : "Limited access")
                                .withNote(lastUse(key)),
                        revoke(key)));
        Card card = new Card("Keys", working)
                .offer(issue().onlyIf(offersNew))
                .footer(allKeys().link("All keys"));
        return working.isEmpty() && offersNew && (!keys.isEmpty() || visit.is(party))
                ? card.text("No recent key works.")
                : card;
    }

    Card links() {
        Facts links = new Facts();
        allLinks()
                .first(MOST_LINKS)
                .forEach(link -> links.add(
                        link.issuer(),
                        Shown.text("Linked on " + visit.show().day(link.linkedAt())),
                        unlink(link).rehearsed(true)));
        return new Card("Linked sign-ins", links);
    }

    Screen keysPage() {
        Card list = new PagedList<>(allKeys())
                .card(
                        "",
                        keys -> DataTable.of(keys)
                                .column(
                                        "Key",
                                        key -> Shown.text(nameOf(key))
                                                .withNote("issued by "
                                                        + (key.issuedBy().equals(PartyId.SYSTEM)
                                                                ? "Bursar"
                                                                : visit.show()
                                                                        .name(key.issuedBy())
                                                                        .text())))
                                .column("Allows", key -> Shown.text(new ScopeWords(visit).of(key.scopes())))
                                .column(
                                        "Last used",
                                        key -> key.lastUsedAt() == null
                                                ? Shown.label("Never")
                                                : visit.show().day(key.lastUsedAt()))
                                .column("Expires", key -> visit.show().time(key.expiresAt()))
                                .status(
                                        "Status",
                                        key -> works(key)
                                                ? Shown.badge("Active", Tone.GOOD)
                                                : Shown.badge(key.revoked() ? "Revoked" : "Expired", Tone.NEUTRAL))
                                .actions(key ->
                                        List.of(revoke(key).onlyIf(works(key)).rehearsed(true)))
                                .ifEmpty("No key has been issued yet."));
        return below("Keys")
                .state("A key signs in here, and lets a program use Bursar. It is shown once, when it is issued.")
                .next(issue())
                .add(list);
    }

    Screen linksPage() {
        Card list = new PagedList<>(allLinks())
                .card(
                        "",
                        links -> DataTable.of(links)
                                .column("Provider", link -> Shown.text(link.issuer()))
                                .column("Linked by", link -> visit.show().name(link.linkedBy()))
                                .column("Linked", link -> visit.show().time(link.linkedAt()))
                                .actions(link -> List.of(unlink(link).rehearsed(true)))
                                .ifEmpty("No sign-in is linked."));
        return below("Linked sign-ins")
                .state("These accounts at identity providers sign in without a key.")
                .next(Action.command("Link a sign-in", party.source() + "/link-identity"))
                .add(list);
    }

    private Screen below(String title) {
        return new Screen(title).below(visit.show().name(party).text(), party.source());
    }

    private String lastUse(ApiKey key) {
        return key.lastUsedAt() == null
                ? "never used"
                : "last used " + visit.show().day(key.lastUsedAt());
    }

    private boolean works(ApiKey key) {
        Instant expiry = key.expiresAt();
        return !key.revoked() && (expiry == null || expiry.isAfter(visit.now()));
    }

    private Action revoke(ApiKey key) {
        return Action.command("Revoke", party.source() + "/revoke-key")
                .with("keyId", key.keyId())
                .dangerous();
    }

    private Action unlink(IdentityLink link) {
        return Action.command("Unlink", party.source() + "/unlink-identity")
                .with("linkId", link.linkId())
                .dangerous();
    }

    private Lookup<ApiKey> allKeys() {
        return visit.query(party.source() + "/keys", ApiKey.class).newestFirst();
    }

    private Lookup<IdentityLink> allLinks() {
        return visit.query(party.source() + "/identities", IdentityLink.class);
    }
}
