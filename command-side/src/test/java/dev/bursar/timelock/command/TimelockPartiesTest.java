package dev.bursar.timelock.command;

import static dev.bursar.core.command.RuleFixture.USD;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Erasures;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockCommand.ClaimTimelock;
import dev.bursar.timelock.api.TimelockCommand.CreateTimelock;
import dev.bursar.timelock.api.TimelockId;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimelockPartiesTest {
    private final RuleFixture books = new RuleFixture();
    private final Erasures erasures = new Erasures(books);

    @Test
    void everyoneNamedStaysUntilItIsClosed() {
        TimelockId id = new TimelockId("t");
        PartyId ada = books.party("ada", 10);
        PartyId ben = books.party("ben", 0);
        PartyId kim = books.party("kim", 0);
        books.given(
                ada,
                new CreateTimelock(
                        id, USD, Amount.of(10), List.of(ben, kim), new TimeBound(TimeBound.Kind.After, books.now())));

        erasures.refused(ada, "is the depositor of timelock:t, which holds USD");
        erasures.refused(kim, "is a claimant of timelock:t, which holds USD");
        books.given(ben, new ClaimTimelock(id));
        erasures.succeed(ada, ben, kim);
    }
}
