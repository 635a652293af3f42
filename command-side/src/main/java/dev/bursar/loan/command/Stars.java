package dev.bursar.loan.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.loan.api.LoanError.InsufficientReputation;
import static dev.bursar.loan.api.LoanError.UserBanned;

import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Journal;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.PoolSettings;
import dev.bursar.loan.api.Reputation;
import dev.bursar.loan.api.ReputationCommand.AddStars;
import dev.bursar.loan.api.ReputationCommand.SetStars;
import dev.bursar.loan.api.ReputationCommand.UnbanParty;
import dev.bursar.loan.api.ReputationEvent;
import dev.bursar.loan.api.ReputationEvent.PartyBanned;
import dev.bursar.loan.api.ReputationEvent.PartyUnbanned;
import dev.bursar.loan.api.ReputationEvent.StarsAdded;
import dev.bursar.loan.api.ReputationEvent.StarsSet;
import dev.bursar.loan.api.ReputationEvent.StarsSlashed;
import dev.bursar.loan.api.ReputationId;
import dev.bursar.loan.api.Vouch;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Parties;
import java.math.BigInteger;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** What raises and lowers a reputation, and what bans a party. */
@Component
final class Stars {
    private static final long MOST_AT_ONCE = 1_000_000_000;

    private final Journal journal;
    private final LendingBook book;
    private final Parties parties;

    Stars(Journal journal, LendingBook book, Parties parties) {
        this.journal = journal;
        this.book = book;
        this.parties = parties;
    }

    @CommandHandler
    void handle(SetStars command) {
        PartyId party = command.id().party();
        Limits.requireWithin(command.stars(), 0, MOST_AT_ONCE, InvalidValue, "stars");
        if (command.stars() != book.reputation(party).stars()) {
            record(new StarsSet(party, command.stars()));
        }
        if (command.stars() == 0) {
            ban(party);
        } else {
            unban(party);
        }
    }

    @CommandHandler
    void handle(AddStars command) {
        Limits.requireWithin(command.stars(), 1, MOST_AT_ONCE, InvalidValue, "stars");
        record(new StarsAdded(command.id().party(), command.stars()));
        unban(command.id().party());
    }

    @CommandHandler
    void handle(UnbanParty command) {
        unban(command.id().party());
    }

    /** Has all that resolving the loan's vouches reads fetched in one query. */
    void expectAllOf(LoanState loan) {
        book.expect(loan.ref().pool(), loan.ref().borrower());
        for (Vouch vouch : loan.vouches()) {
            book.expect(loan.ref().pool(), vouch.voucher());
            parties.expect(vouch.voucher());
        }
    }

    Reputation requireNotBanned(PartyId party) {
        Reputation reputation = book.reputation(party);
        require(
                !reputation.banned(),
                UserBanned,
                "%s is banned from borrowing and vouching until the admin lifts that.",
                party);
        return reputation;
    }

    static void requireCreditworthy(Reputation borrower, int tier, long minStars) {
        require(
                !borrower.banned() && borrower.stars() >= minStars,
                InsufficientReputation,
                "A loan of tier %d needs %d free stars and no ban. %s has %d%s.",
                tier,
                minStars,
                borrower.party(),
                borrower.stars(),
                borrower.banned() ? ", and is banned" : "");
    }

    /** A new party earns none, so that registering is no way to farm stars. */
    long boostFor(PartyId voucher, PoolSettings settings) {
        boolean coolingDown =
                journal.now().isBefore(parties.get(voucher).registeredAt().plusSeconds(settings.cooldownSeconds()));
        return coolingDown || book.reputation(voucher).banned() ? 0 : settings.boostStars();
    }

    /** A star for each whole unit defaulted on, and at least one. */
    void slash(LoanRef loan, BigInteger units) {
        long free = book.reputation(loan.borrower()).stars();
        long lost = units.max(BigInteger.ONE).min(BigInteger.valueOf(free)).longValueExact();
        record(new StarsSlashed(loan.borrower(), loan.loan(), lost));
        if (lost == free) {
            ban(loan.borrower());
        }
    }

    void banIfStarless(PartyId voucher) {
        Reputation reputation = book.reputation(voucher);
        if (reputation.stars() + reputation.stakedStars() == 0) {
            ban(voucher);
        }
    }

    private void ban(PartyId party) {
        if (!book.reputation(party).banned()) {
            record(new PartyBanned(party));
        }
    }

    private void unban(PartyId party) {
        Reputation reputation = book.reputation(party);
        if (reputation.banned()) {
            record(new PartyUnbanned(party, reputation.stars() == 0 ? Reputation.FIRST_STARS : reputation.stars()));
        }
    }

    private void record(ReputationEvent event) {
        journal.record(ReputationId.of(event.party()), event);
    }
}
