package dev.bursar.governance.api;

import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.ANYONE;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.SystemCommand;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;

/** Taking money out of a contract while the installation is halted, and putting it back. */
public sealed interface EmergencyCommand extends SystemCommand {
    @Post(
            path = "/system/initiate-emergency-withdrawal",
            who = ADMIN,
            whenHalted = RUNS,
            result = EmergencyWithdrawal.UnlockWindow.class)
    record InitiateEmergencyWithdrawal(Account account, AssetId asset, Amount amount, PartyId to)
            implements EmergencyCommand {}

    @Post(path = "/system/execute-emergency-withdrawal", who = ADMIN, whenHalted = RUNS)
    record ExecuteEmergencyWithdrawal(long nonce) implements EmergencyCommand {}

    @Post(path = "/system/cancel-emergency-withdrawal", who = ADMIN, whenHalted = RUNS)
    record CancelEmergencyWithdrawal(long nonce) implements EmergencyCommand {}

    @Post(path = "/system/restore-account", who = ANYONE, whenHalted = RUNS)
    record RestoreAccount(Account account, AssetId asset, Amount amount) implements EmergencyCommand {}
}
