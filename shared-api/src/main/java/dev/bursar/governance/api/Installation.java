package dev.bursar.governance.api;

import static dev.bursar.core.api.CommonError.ContractFrozen;
import static dev.bursar.core.api.CommonError.ContractPaused;
import static dev.bursar.core.api.CommonError.MultisigRequired;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.core.api.WhenHalted.RUNS;
import static dev.bursar.core.api.WhenHalted.STOPS;
import static dev.bursar.governance.api.GovernanceError.MultisigNotInitialized;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.WhenHalted;
import dev.bursar.core.log.ClockGap;
import dev.bursar.governance.api.InstallationEvent.ClockAdvanced;
import dev.bursar.governance.api.InstallationEvent.SystemFrozen;
import dev.bursar.governance.api.InstallationEvent.SystemInitialized;
import dev.bursar.governance.api.InstallationEvent.SystemPaused;
import dev.bursar.governance.api.InstallationEvent.SystemUnfrozen;
import dev.bursar.governance.api.InstallationEvent.SystemUnpaused;
import dev.bursar.party.api.PartyId;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The state of the installation as a whole. */
public record Installation(
        Office office,
        @Nullable Multisig multisig,
        @Nullable Instant sandboxTime,
        boolean paused,
        boolean frozen) {
    public static final Installation NEW = new Installation(Office.VACANT, null, null, false, false);
    public static final Instant SANDBOX_START = Instant.parse("2030-01-01T00:00:00Z");

    public Installation after(InstallationEvent event, Instant time) {
        if (event instanceof SystemInitialized e) {
            return new Installation(
                    new Office(e.admin(), null), null, e.sandbox() ? SANDBOX_START : null, false, false);
        }
        return new Installation(
                event instanceof OfficeEvent e ? office.after(e) : office,
                event instanceof MultisigEvent e ? Multisig.after(multisig, e, time) : multisig,
                event instanceof ClockAdvanced e ? e.now() : sandboxTime,
                event instanceof SystemPaused || (paused && !(event instanceof SystemUnpaused)),
                event instanceof SystemFrozen || (frozen && !(event instanceof SystemUnfrozen)));
    }

    public @Nullable PartyId admin() {
        return office.admin();
    }

    public Multisig requireMultisig() {
        return Refusal.unlessNull(multisig, MultisigNotInitialized, "There is no multisig. init-multisig sets one up.");
    }

    /** The admin's key alone has the admin's power only until there is a multisig. */
    public void requireNoMultisig() {
        require(
                multisig == null,
                MultisigRequired,
                "A multisig holds the admin's power. One of its owners can propose this at /v1/proposals.");
    }

    public boolean isMultisigOwner(PartyId party) {
        return multisig != null && multisig.isOwner(party);
    }

    public void requireLetsRun(WhenHalted command) {
        require(command == RUNS || !paused, ContractPaused, "The installation is paused. Queries still work.");
        require(command != STOPS || !frozen, ContractFrozen, "The installation is frozen. Only exits work.");
    }

    public boolean isHalted() {
        return paused || frozen;
    }

    public boolean isSandbox() {
        return sandboxTime != null;
    }

    /** A threshold set ahead of the reset would hold up every proposal until the clock got there. */
    public Installation afterClockReset(Instant time) {
        return multisig == null
                ? this
                : new Installation(office, multisig.afterClockReset(time), sandboxTime, paused, frozen);
    }

    /** The time for queries and keys: the sandbox's, or else the wall's, which yields to a log that is only a little ahead. */
    public Instant now(Clock wall, Instant lastEventTime) {
        if (sandboxTime != null) {
            return sandboxTime;
        }
        ClockGap gap = ClockGap.between(lastEventTime, wall);
        return gap.isTooWide() ? gap.wallTime() : gap.later();
    }
}
