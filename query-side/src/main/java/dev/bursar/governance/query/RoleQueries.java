package dev.bursar.governance.query;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.core.query.Readers.PUBLIC;
import static dev.bursar.governance.api.GovernanceError.IndexOutOfBounds;

import dev.bursar.core.query.Get;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.governance.api.RoleId;
import dev.bursar.party.api.PartyId;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

final class RoleQueries {
    @Get(path = "/roles", readers = PUBLIC)
    record ListRoles() {}

    @Get(path = "/roles/{id}", readers = PUBLIC)
    record GetRole(RoleId id) {}

    @Get(path = "/roles/{id}/members", readers = PUBLIC)
    record ListRoleMembers(RoleId id) {}

    @Get(path = "/roles/{id}/member", readers = PUBLIC)
    record GetRoleMember(RoleId id, long index) {}

    @Get(path = "/roles/{id}/has-role", readers = PUBLIC)
    record HasRole(RoleId id, PartyId party) {}

    record RoleView(RoleId id, @Nullable RoleId adminRole, long memberCount) {
        static RoleView of(RoleRow row) {
            return new RoleView(row.id(), row.adminRole(), row.memberCount());
        }
    }

    record RoleMember(PartyId party, @Nullable Long index) {
        static RoleMember of(MembershipRow row) {
            return new RoleMember(row.party(), row.slot());
        }
    }

    @QueryHandler
    Page<RoleView> handle(ListRoles query, Views views, Paging paging) {
        return views.from(RoleRow.class).where(RoleRow::listed).is(true).page(RoleRow::position, paging, RoleView::of);
    }

    @QueryHandler
    RoleView handle(GetRole query, Views views) {
        return roleOf(query.id(), views);
    }

    @QueryHandler
    Page<RoleMember> handle(ListRoleMembers query, Views views, Paging paging) {
        return views.from(MembershipRow.class)
                .where(MembershipRow::roleId)
                .is(query.id())
                .page(MembershipRow::position, paging, RoleMember::of);
    }

    @QueryHandler
    RoleMember handle(GetRoleMember query, Views views) {
        long count = roleOf(query.id(), views).memberCount();
        require(
                0 <= query.index() && query.index() < count,
                IndexOutOfBounds,
                "%s has %d members, and none at the index %d.",
                query.id(),
                count,
                query.index());
        return RoleMember.of(
                MembershipRow.inSlot(query.id(), query.index(), views).get(0));
    }

    @QueryHandler
    RoleMember handle(HasRole query, Views views) {
        MembershipRow member = views.find(MembershipRow.class, query.id(), query.party());
        return member == null ? new RoleMember(query.party(), null) : RoleMember.of(member);
    }

    private static RoleView roleOf(RoleId id, Views views) {
        RoleRow row = views.find(RoleRow.class, id);
        return row == null ? new RoleView(id, null, 0) : RoleView.of(row);
    }
}
