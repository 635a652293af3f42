package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.NotAdmin;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.governance.api.GovernanceError.AdminNotSet;
import static dev.bursar.governance.api.GovernanceError.Halted;
import static dev.bursar.governance.api.GovernanceError.InvalidLiveUntil;
import static dev.bursar.governance.api.GovernanceError.InvalidPendingAccount;
import static dev.bursar.governance.api.GovernanceError.NoPendingTransfer;
import static dev.bursar.governance.api.GovernanceError.RoleNotHeld;
import static dev.bursar.governance.api.GovernanceError.TransferExpired;
import static dev.bursar.governance.api.GovernanceError.TransferInProgress;

import dev.bursar.core.command.RuleFixture;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.InstallationCommand.FreezeSystem;
import dev.bursar.governance.api.InstallationCommand.PauseSystem;
import dev.bursar.governance.api.InstallationCommand.UnpauseSystem;
import dev.bursar.governance.api.InstallationEvent.SystemFrozen;
import dev.bursar.governance.api.OfficeCommand.AcceptAdmin;
import dev.bursar.governance.api.OfficeCommand.CancelAdminTransfer;
import dev.bursar.governance.api.OfficeCommand.RenounceAdmin;
import dev.bursar.governance.api.OfficeCommand.TransferAdmin;
import dev.bursar.governance.api.OfficeEvent.AdminTransferCancelled;
import dev.bursar.governance.api.OfficeEvent.AdminTransferCompleted;
import dev.bursar.governance.api.RoleCommand.GrantRole;
import dev.bursar.governance.api.RoleCommand.RenounceRole;
import dev.bursar.governance.api.RoleCommand.RevokeRole;
import dev.bursar.governance.api.RoleCommand.SetAdminRole;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleId;
import dev.bursar.party.api.PartyId;
import org.junit.jupiter.api.Test;

class OfficeTest {
    private static final AcceptAdmin ACCEPT = new AcceptAdmin();
    private static final RenounceAdmin RENOUNCE = new RenounceAdmin();

    private final RuleFixture books = new RuleFixture();
    private final PartyId ada = books.party("ada", 0);
    private final PartyId ben = books.party("ben", 0);

    @Test
    void thePowerMovesOnlyWhenTheNamedPartyAcceptsInPerson() {
        books.refuses(ada, ACCEPT, NoPendingTransfer);
        books.given(THE_ADMIN, transferTo(ada, 10));
        books.refuses(ada, new FreezeSystem(), NotAdmin);
        books.refuses(ben, ACCEPT, Unauthorized);
        books.refuses(Caller.of(THE_ADMIN, ada), ACCEPT, Unauthorized);

        books.after(10).when(ada, ACCEPT).expectEvents(new AdminTransferCompleted(THE_ADMIN, ada));

        books.refuses(THE_ADMIN, new FreezeSystem(), NotAdmin);
        books.when(ada, new FreezeSystem()).expectEvents(new SystemFrozen());
    }

    @Test
    void aTransferIsReplacedCancelledOrExpires() {
        books.refuses(THE_ADMIN, transferTo(THE_ADMIN, -1), InvalidValue);
        books.refuses(THE_ADMIN, transferTo(ada, -1), InvalidLiveUntil);
        books.given(THE_ADMIN, transferTo(ada, 10), transferTo(ben, 0));
        books.refuses(THE_ADMIN, new CancelAdminTransfer(ada), InvalidPendingAccount);
        books.after(1).refuses(ben, ACCEPT, TransferExpired);

        books.when(THE_ADMIN, new CancelAdminTransfer(ben)).expectEvents(new AdminTransferCancelled(ben));
    }

    @Test
    void renouncingWaitsForTransfersAndHaltsAndIsForGood() {
        books.given(THE_ADMIN, transferTo(ada, 0), new PauseSystem());
        books.refuses(THE_ADMIN, RENOUNCE, TransferInProgress);
        books.after(1).refuses(THE_ADMIN, RENOUNCE, Halted);

        books.given(THE_ADMIN, new UnpauseSystem(), RENOUNCE);

        books.refuses(THE_ADMIN, new FreezeSystem(), AdminNotSet);
        books.refuses(THE_ADMIN, new PauseSystem(), Unauthorized);
        books.refuses(ada, ACCEPT, NoPendingTransfer);
    }

    @Test
    void aRolesAdminsGrantItAndNothingBeyond() {
        RoleId chief = new RoleId("chief");
        RoleId clerk = new RoleId("clerk");
        RoleId intern = new RoleId("intern");
        books.given(
                THE_ADMIN, new GrantRole(chief, ada), new SetAdminRole(clerk, chief), new SetAdminRole(intern, clerk));

        books.when(ada, new GrantRole(clerk, ben)).expectEvents(new RoleGranted(clerk, ben));
        books.refuses(ada, new GrantRole(intern, ben), Unauthorized);
        books.refuses(ada, new RenounceRole(clerk), RoleNotHeld);
        books.when(THE_ADMIN, new SetAdminRole(clerk, chief)).expectNoEvents();
        books.given(THE_ADMIN, new SetAdminRole(clerk, null)).refuses(ada, new RevokeRole(clerk, ben), Unauthorized);
    }

    private TransferAdmin transferTo(PartyId party, long liveSeconds) {
        return new TransferAdmin(party, books.now().plusSeconds(liveSeconds));
    }
}
