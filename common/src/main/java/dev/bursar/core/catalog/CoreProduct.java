package dev.bursar.core.catalog;

import dev.bursar.core.api.CommonError;
import dev.bursar.ledger.api.CorrectionCommand;
import dev.bursar.ledger.api.CorrectionEvent;
import dev.bursar.ledger.api.LedgerCommand;
import dev.bursar.ledger.api.LedgerEvent;
import dev.bursar.party.api.PartyCommand;
import dev.bursar.party.api.PartyEvent;
import dev.bursar.party.api.SuspensionCommand;
import dev.bursar.party.api.SuspensionEvent;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Parties and the ledger, and the codes that any route may answer. */
@Component
@Order(1)
final class CoreProduct extends Product {
    CoreProduct() {
        super(
                "core",
                CommonError.values(),
                PartyCommand.class,
                PartyEvent.class,
                LedgerCommand.class,
                LedgerEvent.class,
                CorrectionCommand.class,
                CorrectionEvent.class,
                SuspensionCommand.class,
                SuspensionEvent.class);
    }
}
