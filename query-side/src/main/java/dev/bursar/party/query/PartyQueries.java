package dev.bursar.party.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.Who;
import dev.bursar.core.log.KeyUses;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.governance.api.RoleId;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.party.api.ApiKey;
import dev.bursar.party.api.IdentityLink;
import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.PartyQuery.GetMe;
import dev.bursar.party.api.PartyQuery.GetParty;
import dev.bursar.party.api.PartyQuery.ListIdentities;
import dev.bursar.party.api.PartyQuery.ListKeys;
import dev.bursar.party.api.PartyQuery.ListParties;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
public final class PartyQueries implements AccountReaders {

    public static void requireExists(PartyId party, Views views) {
        views.existing(PartyRow.class, party);
    }

    public static Page<PartyId> everyone(Views views, Paging paging) {
        return views.from(PartyRow.class).page(PartyRow::position, paging, PartyRow::id);
    }

    /** The party must exist, and be the reader, unless the reader reads everything. */
    public static void requireOwn(PartyId party, Reader reader, Views views) {
        requireExists(party, views);
        reader.requireIs(party);
    }

    /** The same, but a treasurer reads any party. */
    public static void requireOwnOrTreasurer(PartyId party, Reader reader, Views views) {
        requireExists(party, views);
        if (!reader.has(Who.TREASURER)) {
            reader.requireIs(party);
        }
    }

    public static boolean isSuspended(PartyId party, Views views) {
        return views.existing(PartyRow.class, party).view().suspended();
    }

    /** The party as a reader, with the roles that it has now. */
    public static Reader asReader(PartyId party, Instant now, Views views) {
        PartyRow row = views.find(PartyRow.class, party);
        boolean admin = party.equals(SeatsRow.read(views).state().admin());
        List<RoleId> held =
                row == null || row.view().suspended() ? List.of() : row.view().roles();
        return new Reader(
                party,
                Arrays.stream(Who.values())
                        .filter(who -> who.role() != null && (admin || held.contains(RoleId.of(who))))
                        .collect(Collectors.toUnmodifiableSet()),
                now);
    }

    @Override
    public String accountKind() {
        return "party";
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        requireOwnOrTreasurer(new PartyId(id), reader, views);
    }

    @QueryHandler
    Page<Party> handle(ListParties query, Reader reader, Views views, Paging paging, PersonalValues personal) {
        PartyId agent = query.agent() == null ? reader.agent() : query.agent();
        Select<PartyRow> asked =
                views.from(PartyRow.class).where(PartyRow::agent).isIfGiven(agent);
        Select<PartyRow> readable = reader.has(Who.TREASURER) ? asked : asked.readBy(reader, PartyRow::id);
        String start = query.q();
        return start == null
                ? readable.page(PartyRow::position, paging, PartyRow::view)
                : readable.pageOfSifted(PartyRow::position, paging, new PartySearch(start, personal)::matching)
                        .map(PartyRow::view);
    }

    @QueryHandler
    Party handle(GetParty query, Reader reader, Views views) {
        requireOwnOrTreasurer(query.id(), reader, views);
        return views.existing(PartyRow.class, query.id()).view();
    }

    @QueryHandler
    Party handle(GetMe query, Reader reader, Views views) {
        return views.existing(PartyRow.class, reader.oneParty()).view();
    }

    @QueryHandler
    Page<ApiKey> handle(ListKeys query, Reader reader, Views views, Paging paging, KeyUses uses) {
        requireOwn(query.id(), reader, views);
        Page<ApiKey> keys = views.from(KeyRow.class)
                .where(KeyRow::party)
                .is(query.id())
                .page(KeyRow::position, paging, KeyRow::view);
        Map<KeyId, Instant> used =
                uses.lastOf(keys.items().stream().map(ApiKey::keyId).toList());
        return keys.map(key -> new ApiKey(
                key.keyId(),
                key.issuedBy(),
                key.label(),
                key.expiresAt(),
                key.revoked(),
                key.scopes(),
                used.get(key.keyId())));
    }

    @QueryHandler
    Page<IdentityLink> handle(ListIdentities query, Reader reader, Views views, Paging paging) {
        requireOwn(query.id(), reader, views);
        return views.from(IdentityRow.class)
                .where(IdentityRow::party)
                .is(query.id())
                .page(IdentityRow::position, paging, IdentityRow::view);
    }
}
