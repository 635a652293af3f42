package dev.bursar.offering.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.offering.api.Allocation;
import dev.bursar.offering.api.Listed;
import dev.bursar.offering.api.Share;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Map;

/** Who holds an offering, and who may claim. */
record CapTablePage(SeenOffering offering) {
    private static final int ROWS = 10;

    Screen holders() {
        Visit visit = offering.visit();
        Allocation held = offering.state().allocation();
        long whole = offering.state().terms().totalWeight();
        Card table = new PagedList<>(offering.query("/holders", Share.class))
                .card(
                        "Cap table",
                        shares -> DataTable.of(shares)
                                .column("Holder", share -> visit.show().name(share.holder()))
                                .amount("Share", share -> offering.share(share.weight()))
                                .number("To be claimed", share -> owedTo(share.holder()))
                                .actions(share -> List.of(offering.command("Change", "set-holder-share")
                                        .with("holder", share.holder())
                                        .onlyIf(offering.isManager())))
                                .ifEmpty(
                                        "Nobody holds a share yet. Add holders one at a time, or import a spreadsheet."));
        return offering.screen()
                .state("A change of share counts from the next deposit. A holder keeps what it has earned.")
                .figure("Holders", Shown.count(held.holderCount()))
                .figure("Held", offering.share(held.allocated()))
                .figure("Not held by anyone", offering.share(whole - held.allocated()))
                .next(offering.command("Add a holder", "set-holder-share").onlyIf(offering.isManager()))
                .offer(offering.importOf("Import a cap table", "holders", "set-holder-shares")
                        .onlyIf(offering.isManager()))
                .offer(Action.link("Register new holders from a file", "/import/holders")
                        .with("offering", offering.state().terms().id())
                        .onlyIf(!offering.isManager() && visit.has(Who.AGENT) && visit.maySend("/parties")))
                .more(offering.command("Change several shares", "set-holder-shares")
                        .onlyIf(offering.isManager()))
                .more(offering.command("Bar a holder from claiming", "blacklist-add"))
                .more(offering.command("Add to the approved holders", "whitelist-add"))
                .add(table)
                .add(excerpt(HolderList.BARRED))
                .add(excerpt(HolderList.APPROVED));
    }

    enum HolderList {
        BARRED("blacklist", "Barred holders", "They go on earning, but cannot claim. Their money stays reserved."),
        APPROVED("whitelist", "Approved holders", "While anyone is on this list, only they can claim.");
        final String path;
        final String title;
        final String meaning;

        HolderList(String path, String title, String meaning) {
            this.path = path;
            this.title = title;
            this.meaning = meaning;
        }
    }

    Screen of(HolderList list) {
        return new Screen(list.title)
                .below(offering.name(), offering.path() + "/holders")
                .state(list.meaning)
                .next(offering.command("Add a holder", list.path + "-add"))
                .add(new PagedList<>(offering.query('/' + list.path, Listed.class))
                        .card("", listed -> table(list, listed).ifEmpty("Nobody is on this list.")));
    }

    private Card excerpt(HolderList list) {
        return offering.query('/' + list.path, Listed.class)
                .excerpt(list.title, ROWS, listed -> table(list, listed))
                .about(list.meaning);
    }

    private DataTable<Listed> table(HolderList list, List<Listed> listed) {
        return DataTable.of(listed)
                .column("Holder", each -> offering.visit().show().name(each.investor()))
                .actions(each -> List.of(offering.command("Remove", list.path + "-remove")
                        .with("investor", each.investor())
                        .onlyIf(offering.isIssuer())));
    }

    private Shown owedTo(PartyId holder) {
        return offering.money(Entitlement.of(offering, holder).claimable().owed())
                .linkedTo(offering.path() + "/pending-periods", Map.of("holder", holder.value()));
    }
}
