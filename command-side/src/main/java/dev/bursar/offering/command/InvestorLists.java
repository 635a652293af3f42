package dev.bursar.offering.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.HolderBlacklisted;
import static dev.bursar.offering.api.OfferingError.HolderNotWhitelisted;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.offering.api.ControlEvent;
import dev.bursar.offering.api.ListCommand.AddToWhitelist;
import dev.bursar.offering.api.ListEvent;
import dev.bursar.offering.api.ListEvent.Blacklisted;
import dev.bursar.offering.api.ListEvent.Unblacklisted;
import dev.bursar.offering.api.ListEvent.Unwhitelisted;
import dev.bursar.offering.api.ListEvent.Whitelisted;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.PayoutEvent;
import dev.bursar.offering.api.ReportEvent;
import dev.bursar.offering.api.SettingsEvent;
import dev.bursar.offering.api.ShareEvent;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Each offering's blacklist, which is short, and its whitelist, which may be as long as its list of holders. */
@Component
@Ignores({
    SettingsEvent.class,
    ReportEvent.class,
    ControlEvent.class,
    PayoutEvent.class,
    OfferingRegistered.class,
    ShareEvent.class
})
final class InvestorLists implements Indexer, LookAhead {
    private record Lists(List<PartyId> blacklist, long whitelistSize) {
        static final Lists EMPTY = new Lists(List.of(), 0);

        Lists after(ListEvent event) {
            List<PartyId> barred = new ArrayList<>(blacklist);
            if (event instanceof Blacklisted) {
                barred.add(event.investor());
            } else if (event instanceof Unblacklisted) {
                barred.remove(event.investor());
            }
            return new Lists(
                    List.copyOf(barred),
                    whitelistSize + (event instanceof Whitelisted ? 1 : 0) - (event instanceof Unwhitelisted ? 1 : 0));
        }
    }

    private final Index<Lists> lists;
    private final Index<Boolean> whitelisted;

    InvestorLists(Indexes indexes) {
        lists = indexes.index("investor-lists", Lists.class);
        whitelisted = indexes.uncachedIndex("whitelisted", Boolean.class);
    }

    List<PartyId> blacklist(OfferingId offering) {
        return lists.get(Key.of(offering), Lists.EMPTY).blacklist();
    }

    boolean isWhitelisted(OfferingId offering, PartyId party) {
        return whitelisted.has(Key.of(offering, party));
    }

    void requireNotBarred(OfferingId offering, PartyId holder) {
        Lists both = lists.get(Key.of(offering), Lists.EMPTY);
        require(
                !both.blacklist().contains(holder),
                HolderBlacklisted,
                "%s is on the blacklist of %s. Its money stays reserved.",
                holder,
                offering);
        require(
                both.whitelistSize() == 0 || isWhitelisted(offering, holder),
                HolderNotWhitelisted,
                "%s is not on the whitelist of %s. Its money stays reserved.",
                holder,
                offering);
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof AddToWhitelist c) {
            whitelisted.expect(Key.of(c.id(), c.investor()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof ListEvent e) {
            lists.update(Key.of(stamp.sourceId()), Lists.EMPTY, before -> before.after(e));
        }
        if (event instanceof Whitelisted e) {
            whitelisted.put(Key.of(stamp.sourceId(), e.investor()), true);
        } else if (event instanceof Unwhitelisted e) {
            whitelisted.remove(Key.of(stamp.sourceId(), e.investor()));
        }
    }
}
