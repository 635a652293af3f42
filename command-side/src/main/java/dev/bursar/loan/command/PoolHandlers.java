package dev.bursar.loan.command;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.loan.api.LoanError.DepositLocked;
import static dev.bursar.loan.api.LoanError.DepositTooSmall;
import static dev.bursar.loan.api.LoanError.NotEnoughCapital;
import static dev.bursar.loan.api.LoanError.UnavailableFunds;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Patch;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.command.InstallationIndex;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Assets;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanResult.PoolShares;
import dev.bursar.loan.api.PoolCommand;
import dev.bursar.loan.api.PoolCommand.CollectPoolReserves;
import dev.bursar.loan.api.PoolCommand.ConfigurePool;
import dev.bursar.loan.api.PoolCommand.CreatePool;
import dev.bursar.loan.api.PoolCommand.DepositToPool;
import dev.bursar.loan.api.PoolCommand.WithdrawFromPool;
import dev.bursar.loan.api.PoolEvent.PoolConfigured;
import dev.bursar.loan.api.PoolEvent.PoolCreated;
import dev.bursar.loan.api.PoolEvent.PoolDeposited;
import dev.bursar.loan.api.PoolEvent.PoolReservesCollected;
import dev.bursar.loan.api.PoolEvent.PoolWithdrawn;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolSettings;
import dev.bursar.loan.api.PoolState;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** A pool has no aggregate: its loans' events change it as much as its own do. */
@Component
final class PoolHandlers implements LookAhead {
    private final Journal journal;
    private final LendingBook book;
    private final GraceEnds graceEnds;

    PoolHandlers(Journal journal, LendingBook book, GraceEnds graceEnds) {
        this.journal = journal;
        this.book = book;
        this.graceEnds = graceEnds;
    }

    @CommandHandler
    void handle(CreatePool command, Sources sources, Assets assets) {
        sources.requireFree(command.id());
        int decimals = assets.decimalsOf(command.asset());
        PoolSettings settings = PoolSettings.DEFAULT.with(requireNonNullElse(command.settings(), Patch.NONE));
        journal.record(command.id(), new PoolCreated(command.asset(), decimals, settings));
    }

    @CommandHandler
    void handle(ConfigurePool command) {
        PoolSettings old = book.pool(command.id()).settings();
        PoolSettings settings = old.with(command.settings());
        if (!settings.equals(old)) {
            journal.record(command.id(), new PoolConfigured(settings));
        }
    }

    @CommandHandler
    PoolShares handle(DepositToPool command, Caller lender, Instant now) {
        PoolState pool = book.pool(command.id());
        Amount amount = command.amount();
        amount.requirePositive("amount");
        graceEnds.requireNoneDefaultable(pool.id(), now);
        Amount shares = pool.price().mint(amount, DepositTooSmall);

        journal.record(
                pool.id(),
                new PoolDeposited(
                        lender.party(),
                        amount,
                        shares,
                        now.plusSeconds(pool.settings().lockSeconds()),
                        Posting.of(lender.account(), pool.id().account(), pool.asset(), amount)));
        return new PoolShares(shares);
    }

    @CommandHandler
    PoolShares handle(WithdrawFromPool command, Caller lender, InstallationIndex installation, Instant now) {
        PoolState pool = book.pool(command.id());
        PoolPosition position = book.position(pool.id(), lender.party());
        Amount amount = command.amount();
        Instant lockedUntil = position.lockEnd(installation.clockResets());
        amount.requirePositive("amount");
        require(
                lockedUntil == null || !now.isBefore(lockedUntil),
                DepositLocked,
                "The last deposit of %s locks its shares until %s.",
                lender.party(),
                lockedUntil);
        graceEnds.requireNoneDefaultable(pool.id(), now);
        require(
                amount.isAtMost(position.available(pool)),
                NotEnoughCapital,
                "%s is %s, and %s has %s that no vouch has staked.",
                field("amount"),
                pool.asset().amount(amount),
                lender.party(),
                pool.asset().amount(position.available(pool)));
        requireCash(amount, pool);

        Amount shares = pool.price().burn(amount, position.shares());
        journal.record(
                pool.id(),
                new PoolWithdrawn(
                        lender.party(),
                        amount,
                        shares,
                        Posting.of(pool.id().account(), lender.account(), pool.asset(), amount)));
        return new PoolShares(shares);
    }

    @CommandHandler
    void handle(CollectPoolReserves command) {
        PoolState pool = book.pool(command.id());
        Amount amount = command.amount();
        amount.requirePositive("amount");
        require(
                amount.isAtMost(pool.reserves()),
                UnavailableFunds,
                "%s is %s, and %s has %s in reserves.",
                field("amount"),
                pool.asset().amount(amount),
                pool.id(),
                pool.asset().amount(pool.reserves()));
        journal.record(
                pool.id(),
                new PoolReservesCollected(
                        amount, Posting.of(pool.id().account(), Account.TREASURY, pool.asset(), amount)));
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof PoolCommand pool) {
            book.expect(pool.id(), caller.party());
        }
    }

    static void requireCash(Amount amount, PoolState pool) {
        require(
                amount.isAtMost(pool.cash()),
                UnavailableFunds,
                "%s is asked of %s, which has %s that is not lent.",
                pool.asset().amount(amount),
                pool.id(),
                pool.asset().amount(pool.cash()));
    }
}
