package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.InvalidShareBps;
import static dev.bursar.offering.api.OfferingError.InvalidUnits;
import static dev.bursar.offering.api.OfferingError.SharesExceedTotal;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Sources;
import dev.bursar.offering.api.Share;
import dev.bursar.offering.api.ShareCommand.SetHolderShare;
import dev.bursar.offering.api.ShareCommand.SetHolderShares;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import dev.bursar.offering.api.Terms;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;

/** The rules on who holds how much. */
final class CapTable {
    private static final int MOST_SHARES_AT_ONCE = 10_000;

    @CommandHandler
    void handle(SetHolderShare command, Offering offering, Holdings holdings, DepositOrder order, Sources sources) {
        set(
                List.of(new Share(command.holder(), command.shareBps(), command.units())),
                offering,
                holdings,
                order,
                sources);
    }

    @CommandHandler
    void handle(SetHolderShares command, Offering offering, Holdings holdings, DepositOrder order, Sources sources) {
        set(command.shares(), offering, holdings, order, sources);
    }

    private static void set(
            List<Share> shares, Offering offering, Holdings holdings, DepositOrder order, Sources sources) {
        Terms terms = offering.terms();
        shares.forEach(share -> sources.requireExists(share.holder()));
        Limits.requireWithin(
                shares.size(),
                1,
                MOST_SHARES_AT_ONCE,
                InvalidValue,
                field("shares").called("The length of shares"));
        Set<PartyId> seen = new HashSet<>();
        shares.forEach(share ->
                require(seen.add(share.holder()), InvalidValue, "%s names %s twice.", field("shares"), share.holder()));
        shares.forEach(share -> requireFits(share, terms));

        List<ShareSet> changes = shares.stream()
                .map(share -> new ShareSet(
                        offering.issuer(),
                        share.holder(),
                        share.shareBps(),
                        share.units(),
                        holdings.of(terms.id(), share.holder()).weight(),
                        order.lastOrdinal(terms.id())))
                .filter(change -> change.weight() != change.previous())
                .toList();
        BigInteger allocated = changes.stream()
                .map(change -> BigInteger.valueOf(change.weight() - change.previous()))
                .reduce(BigInteger.valueOf(offering.state().allocation().allocated()), BigInteger::add);
        require(
                allocated.compareTo(BigInteger.valueOf(terms.totalWeight())) <= 0,
                SharesExceedTotal,
                "The weights would sum to %s, and may sum to %d.",
                allocated,
                terms.totalWeight());
        changes.forEach(change -> apply(change));
    }

    private static void requireFits(Share share, Terms terms) {
        boolean inUnits = terms.totalUnits() != null;
        String measure = inUnits ? "units" : "shareBps";
        require(
                inUnits == (share.units() != null),
                InvalidValue,
                "The share of %s must be given in %s, like all of %s.",
                share.holder(),
                measure,
                terms.id());
        Limits.requireWithin(
                share.weight(),
                0,
                terms.totalWeight(),
                inUnits ? InvalidUnits : InvalidShareBps,
                field(measure).called(measure + " of " + share.holder().value()));
    }
}
