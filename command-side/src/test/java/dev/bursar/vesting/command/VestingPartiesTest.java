package dev.bursar.vesting.command;

import static dev.bursar.core.command.RuleFixture.USD;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Erasures;
import dev.bursar.vesting.api.VestingCommand.CancelVesting;
import dev.bursar.vesting.api.VestingCommand.ClaimVesting;
import dev.bursar.vesting.api.VestingCommand.CreateVesting;
import dev.bursar.vesting.api.VestingId;
import org.junit.jupiter.api.Test;

class VestingPartiesTest {
    private final RuleFixture books = new RuleFixture();
    private final Erasures erasures = new Erasures(books);

    @Test
    void bothStayUntilWhatHadVestedIsClaimed() {
        VestingId id = new VestingId("g");
        PartyId ada = books.party("ada", 100);
        PartyId ben = books.party("ben", 0);
        books.given(ada, new CreateVesting(id, ben, USD, Amount.of(100), 100, null, 0));

        erasures.refused(ada, "is the grantor of vesting:g, which holds USD");
        books.after(50).given(ada, new CancelVesting(id));
        erasures.refused(ben, "is the beneficiary of vesting:g, which holds USD");
        books.given(ben, new ClaimVesting(id));
        erasures.succeed(ada, ben);
    }
}
