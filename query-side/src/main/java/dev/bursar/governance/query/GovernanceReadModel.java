package dev.bursar.governance.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(4)
final class GovernanceReadModel extends ReadModel {
    static final String NAME = "governance";

    GovernanceReadModel() {
        super(
                NAME,
                2,
                List.of(
                        InstallationRow.class,
                        RoleRow.class,
                        MembershipRow.class,
                        ProposalRow.class,
                        WithdrawalRow.class));
    }
}
