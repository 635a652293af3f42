package dev.bursar.privacy.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerCommand.WithdrawFunds;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.api.PrivacyCommand.EraseParty;
import dev.bursar.privacy.api.PrivacyEvent.PartyErased;
import org.axonframework.test.matchers.Matchers;

/** Tries erasures on a fixture's books. Each first takes the party's own USD out, so that only its contracts count. */
public record Erasures(RuleFixture books) {
    public void refused(PartyId party, String cause) {
        Amount own = withdrawAll(party);
        refusedAsItStands(party, cause);
        if (own.isPositive()) {
            books.given(THE_ADMIN, new Fund(party, USD, own, null));
        }
    }

    public void refusedAsItStands(PartyId party, String cause) {
        books.when(THE_ADMIN, new EraseParty(party, "Asked")).expectException(Matchers.matches((Object thrown) -> {
            assertThat(thrown)
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.code().name() + ": " + refusal.detail())
                                    .isEqualTo("PartyActive: %s cannot be erased while it %s.", party.value(), cause));
            return true;
        }));
    }

    public void succeed(PartyId... parties) {
        for (PartyId party : parties) {
            withdrawAll(party);
            books.when(THE_ADMIN, new EraseParty(party, "Asked")).expectEvents(new PartyErased(party, "Asked"));
        }
    }

    private Amount withdrawAll(PartyId party) {
        Amount own = books.balance(party.account());
        if (own.isPositive()) {
            books.given(party, new WithdrawFunds(party, USD, own, null));
        }
        return own;
    }
}
