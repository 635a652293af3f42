package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.Refusal.require;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.command.Sources;
import dev.bursar.offering.api.ListCommand.AddToBlacklist;
import dev.bursar.offering.api.ListCommand.AddToWhitelist;
import dev.bursar.offering.api.ListCommand.RemoveFromBlacklist;
import dev.bursar.offering.api.ListCommand.RemoveFromWhitelist;
import dev.bursar.offering.api.ListEvent.Blacklisted;
import dev.bursar.offering.api.ListEvent.Unblacklisted;
import dev.bursar.offering.api.ListEvent.Unwhitelisted;
import dev.bursar.offering.api.ListEvent.Whitelisted;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;

/** The rules on the blacklist and the whitelist. */
final class Screening {
    /** Every report carries the whole blacklist. */
    private static final int LONGEST_BLACKLIST = 1_000;

    @CommandHandler
    void handle(AddToBlacklist command, Offering offering, InvestorLists lists, Sources sources) {
        sources.requireExists(command.investor());
        List<PartyId> blacklist = lists.blacklist(command.id());
        if (!blacklist.contains(command.investor())) {
            require(
                    blacklist.size() < LONGEST_BLACKLIST,
                    InvalidValue,
                    "A blacklist holds %d parties at most. Use the whitelist.",
                    LONGEST_BLACKLIST);
            apply(new Blacklisted(offering.issuer(), command.investor()));
        }
    }

    @CommandHandler
    void handle(RemoveFromBlacklist command, Offering offering, InvestorLists lists, Sources sources) {
        sources.requireExists(command.investor());
        if (lists.blacklist(command.id()).contains(command.investor())) {
            apply(new Unblacklisted(offering.issuer(), command.investor()));
        }
    }

    @CommandHandler
    void handle(AddToWhitelist command, Offering offering, InvestorLists lists, Sources sources) {
        sources.requireExists(command.investor());
        if (!lists.isWhitelisted(command.id(), command.investor())) {
            apply(new Whitelisted(offering.issuer(), command.investor()));
        }
    }

    @CommandHandler
    void handle(RemoveFromWhitelist command, Offering offering, InvestorLists lists, Sources sources) {
        sources.requireExists(command.investor());
        if (lists.isWhitelisted(command.id(), command.investor())) {
            apply(new Unwhitelisted(offering.issuer(), command.investor()));
        }
    }
}
