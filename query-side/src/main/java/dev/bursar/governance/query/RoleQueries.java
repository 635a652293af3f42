package dev.bursar.governance.query;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.governance.api.GovernanceError.IndexOutOfBounds;

import dev.bursar.core.api.Page;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.governance.api.RoleId;
import dev.bursar.governance.api.RoleMember;
import dev.bursar.governance.api.RoleQuery.GetRole;
import dev.bursar.governance.api.RoleQuery.GetRoleMember;
import dev.bursar.governance.api.RoleQuery.HasRole;
import dev.bursar.governance.api.RoleQuery.ListRoleMembers;
import dev.bursar.governance.api.RoleQuery.ListRoles;
import dev.bursar.governance.api.RoleView;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class RoleQueries {

    @QueryHandler
    Page<RoleView> handle(ListRoles query, Views views, Paging paging) {
        return views.from(RoleRow.class)
                .where(RoleRow::listed)
                .is(true)
                .page(RoleRow::position, paging, RoleQueries::view);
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
                .page(MembershipRow::position, paging, RoleQueries::member);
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
        return member(MembershipRow.inSlot(query.id(), query.index(), views).get(0));
    }

    @QueryHandler
    RoleMember handle(HasRole query, Views views) {
        MembershipRow member = views.find(MembershipRow.class, query.id(), query.party());
        return member == null ? new RoleMember(query.party(), null) : member(member);
    }

    private static RoleView roleOf(RoleId id, Views views) {
        RoleRow row = views.find(RoleRow.class, id);
        return row == null ? new RoleView(id, null, 0) : view(row);
    }

    private static RoleView view(RoleRow row) {
        return new RoleView(row.id(), row.adminRole(), row.memberCount());
    }

    private static RoleMember member(MembershipRow row) {
        return new RoleMember(row.party(), row.slot());
    }
}
