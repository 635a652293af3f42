package dev.bursar.loan.console;

import dev.bursar.core.console.Lookup;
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
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.Reputation;
import dev.bursar.loan.api.ReputationId;
import dev.bursar.party.api.PartyId;
import java.util.Optional;

/** Each party's stars and its record, in all pools. */
final class ReputationPages {
    private static final int ROWS = 5;

    private ReputationPages() {}

    static Optional<Reputation> of(Visit visit, PartyId party) {
        return visit.query(ReputationId.of(party).source(), Reputation.class).ifReadable();
    }

    static Screen listPage(Visit visit) {
        return new Screen("Reputations")
                .state("Stars decide who may borrow how much, at what rate, and who may vouch. Everyone starts with %d."
                        .formatted(Reputation.FIRST_STARS))
                .add(new PagedList<>(visit.query("/reputations", Reputation.class))
                        .card(
                                "",
                                all -> DataTable.of(all)
                                        .column(
                                                "Name",
                                                each -> visit.show()
                                                        .name(each.party())
                                                        .linkedTo(ReputationId.of(each.party())
                                                                .source()))
                                        .amount("Free stars", each -> Shown.count(each.stars()))
                                        .number("Staked stars", each -> Shown.count(each.stakedStars()))
                                        .number("Loans repaid", each -> Shown.count(each.loansRepaid()))
                                        .number("Defaults", each -> Shown.count(each.loansDefaulted()))
                                        .status("Status", ReputationPages::badge)));
    }

    static Screen page(Visit visit, String id) {
        Reputation reputation =
                visit.query("/reputations/" + id, Reputation.class).one();
        PartyId party = reputation.party();
        String path = ReputationId.of(party).source();
        return new Screen(
                        visit.is(party)
                                ? "Your stars"
                                : "Reputation of " + visit.show().name(party))
                .below(
                        visit.readsEverything() ? "Reputations" : "Loans",
                        visit.readsEverything() ? "/reputations" : "/loans")
                .status(badge(reputation))
                .state(
                        reputation.banned()
                                ? "A ban stops borrowing and vouching until the admin lifts it. Paying and withdrawing still work."
                                : "Free stars lower a borrower's rate, and open larger loans and vouching. They are earned by vouching for loans that are repaid, or given by the admin.")
                .figure("Free stars", Shown.count(reputation.stars()))
                .figure("Staked stars", Shown.count(reputation.stakedStars()))
                .figure(
                        "Loans repaid",
                        Shown.count(reputation.loansRepaid())
                                .withNote(Words.count(reputation.loansDefaulted(), "default")))
                .figure(
                        "Vouches repaid",
                        Shown.count(reputation.vouchesFulfilled()).withNote(reputation.vouchesDefaulted() + " lost"))
                .next(Action.command("Lift the ban", path + "/unban").onlyIf(reputation.banned()))
                .next(Action.command("Give stars", path + "/add-stars"))
                .offer(Action.command("Set stars", path + "/set-stars"))
                .add(loans("Loans", Loans.of(visit, party)))
                .add(loans("Loans vouched for", Loans.all(visit).with("voucher", party)))
                .add(new Timeline(visit).of(ReputationId.of(party)));
    }

    static void addToParty(Screen screen, Visit visit, PartyId party) {
        if (Pools.exist(visit)) {
            screen.add(loans("Loans", Loans.of(visit, party)))
                    .add(Pools.heldBy(visit, party))
                    .aside(card("Reputation", visit, party));
        }
    }

    static Card card(String heading, Visit visit, PartyId party) {
        return of(visit, party)
                .map(reputation -> new Card(
                                heading,
                                new Facts()
                                        .add("Status", reputation.banned() ? badge(reputation) : null)
                                        .add("Free stars", Shown.count(reputation.stars()))
                                        .add("Loans repaid", Shown.count(reputation.loansRepaid()))
                                        .add("Defaults", Shown.count(reputation.loansDefaulted())))
                        .footer(Action.link(
                                "See the reputation", ReputationId.of(party).source())))
                .orElseGet(() -> new Card(heading));
    }

    private static Card loans(String heading, Lookup<LoanView> loans) {
        return loans.newestFirst().excerpt(heading, ROWS, some -> Loans.table(loans.visit(), some));
    }

    private static Shown badge(Reputation reputation) {
        return reputation.banned() ? Shown.badge("Banned", Tone.BAD) : Shown.badge("In good standing", Tone.GOOD);
    }
}
