package dev.bursar.governance.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.governance.api.ClockEvent;
import dev.bursar.governance.api.EmergencyCommand;
import dev.bursar.governance.api.EmergencyEvent;
import dev.bursar.governance.api.GovernanceError;
import dev.bursar.governance.api.InstallationCommand;
import dev.bursar.governance.api.InstallationEvent;
import dev.bursar.governance.api.MultisigCommand;
import dev.bursar.governance.api.OfficeCommand;
import dev.bursar.governance.api.ProposalCommand;
import dev.bursar.governance.api.ProposalEvent;
import dev.bursar.governance.api.RoleCommand;
import dev.bursar.governance.api.RoleEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(3)
final class GovernanceProduct extends Product {
    GovernanceProduct() {
        super(
                "governance",
                GovernanceError.values(),
                RoleCommand.class,
                RoleEvent.class,
                InstallationCommand.class,
                InstallationEvent.class,
                ClockEvent.class,
                OfficeCommand.class,
                MultisigCommand.class,
                ProposalCommand.class,
                ProposalEvent.class,
                EmergencyCommand.class,
                EmergencyEvent.class);
    }
}
