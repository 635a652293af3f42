package dev.bursar.party.query;

import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.RoleEvent;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleEvent.RoleRevoked;
import dev.bursar.governance.api.RoleId;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.party.api.ApiKey;
import dev.bursar.party.api.IdentityLink;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyEvent.AgentSet;
import dev.bursar.party.api.PartyEvent.IdentityLinked;
import dev.bursar.party.api.PartyEvent.IdentityUnlinked;
import dev.bursar.party.api.PartyEvent.KeyIssued;
import dev.bursar.party.api.PartyEvent.KeyRevoked;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyEvent.PartyRenamed;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.SuspensionEvent;
import dev.bursar.privacy.api.PrivacyEvent;
import dev.bursar.privacy.api.PrivacyEvent.PartyErased;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(PartyReadModel.NAME)
@Ignores({RoleEvent.RoleAdminChanged.class, PrivacyEvent.PersonalDataSealed.class})
final class PartyProjection {

    private final Rows rows;
    private final CustomerProjection customers;

    PartyProjection(Rows rows, CustomerProjection customers) {
        this.rows = rows;
        this.customers = customers;
    }

    @EventHandler
    void on(PartyRegistered event, Stamp stamp) {
        Party party = new Party(
                event.id(),
                event.name(),
                List.of(),
                event.agent(),
                false,
                false,
                PaymentReference.of(stamp.position()));
        rows.append(PartyRow.of(stamp.position(), party));
        customers.review(party);
    }

    @EventHandler
    void on(PartyRenamed event) {
        change(
                event.party(),
                party -> new Party(
                        party.id(),
                        event.name(),
                        party.roles(),
                        party.agent(),
                        party.erased(),
                        party.suspended(),
                        party.paymentReference()));
    }

    @EventHandler
    void on(AgentSet event) {
        change(
                event.party(),
                party -> new Party(
                        party.id(),
                        party.name(),
                        party.roles(),
                        event.agent(),
                        party.erased(),
                        party.suspended(),
                        party.paymentReference()));
    }

    @EventHandler
    void on(PartyErased event) {
        change(
                event.party(),
                party -> new Party(
                        party.id(),
                        party.name(),
                        party.roles(),
                        party.agent(),
                        true,
                        party.suspended(),
                        party.paymentReference()));
    }

    @EventHandler
    void on(SuspensionEvent.PartySuspended event) {
        setSuspended(event.party(), true);
    }

    @EventHandler
    void on(SuspensionEvent.PartyReinstated event) {
        setSuspended(event.party(), false);
    }

    @EventHandler
    void on(RoleGranted event) {
        changeRoles(event.party(), roles -> Stream.concat(roles, Stream.of(event.role())));
    }

    @EventHandler
    void on(RoleRevoked event) {
        changeRoles(event.party(), roles -> roles.filter(role -> !role.equals(event.role())));
    }

    @EventHandler
    void on(KeyIssued event, Stamp stamp) {
        ApiKey key = new ApiKey(
                event.keyId(), event.issuedBy(), event.label(), event.expiresAt(), false, event.scopes(), null);
        rows.append(new KeyRow(event.party(), event.keyId(), stamp.position(), key));
    }

    @EventHandler
    void on(KeyRevoked event) {
        KeyRow row = rows.get(KeyRow.class, event.party(), event.keyId());
        ApiKey key = row.view();
        rows.put(new KeyRow(
                row.party(),
                row.keyId(),
                row.position(),
                new ApiKey(key.keyId(), key.issuedBy(), key.label(), key.expiresAt(), true, key.scopes(), null)));
    }

    @EventHandler
    void on(IdentityLinked event, Stamp stamp) {
        IdentityLink link =
                new IdentityLink(event.linkId(), event.issuer(), stamp.caller().party(), stamp.time(), event.agent());
        rows.append(new IdentityRow(event.party(), event.linkId(), stamp.position(), link));
    }

    @EventHandler
    void on(IdentityUnlinked event) {
        rows.remove(IdentityRow.class, event.party(), event.linkId());
    }

    private void setSuspended(PartyId id, boolean suspended) {
        change(
                id,
                party -> new Party(
                        id,
                        party.name(),
                        party.roles(),
                        party.agent(),
                        party.erased(),
                        suspended,
                        party.paymentReference()));
    }

    private void changeRoles(PartyId id, UnaryOperator<Stream<RoleId>> change) {
        change(
                id,
                party -> new Party(
                        party.id(),
                        party.name(),
                        change.apply(party.roles().stream()).toList(),
                        party.agent(),
                        party.erased(),
                        party.suspended(),
                        party.paymentReference()));
    }

    private void change(PartyId id, UnaryOperator<Party> change) {
        PartyRow row = rows.get(PartyRow.class, id);
        Party changed = change.apply(row.view());
        rows.put(PartyRow.of(row.position(), changed));
        customers.review(changed);
    }
}
