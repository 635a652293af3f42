package dev.bursar.loan.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.loan.api.LoanError.AlreadyVouched;
import static dev.bursar.loan.api.LoanError.ExposureCapExceeded;
import static dev.bursar.loan.api.LoanError.NotEnoughCapital;
import static dev.bursar.loan.api.LoanError.NotEnoughStars;
import static dev.bursar.loan.api.LoanError.RequestExpired;
import static dev.bursar.loan.api.LoanError.SelfVouch;
import static dev.bursar.loan.api.LoanError.UnableToVouch;
import static dev.bursar.loan.api.LoanError.VouchNotFound;
import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Caller;
import dev.bursar.ledger.api.Posting;
import dev.bursar.loan.api.LendingBook;
import dev.bursar.loan.api.LoanCommand.VouchForLoan;
import dev.bursar.loan.api.LoanCommand.WithdrawVouch;
import dev.bursar.loan.api.LoanEvent.LoanDisbursed;
import dev.bursar.loan.api.LoanEvent.VouchCreated;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.loan.api.LoanRef;
import dev.bursar.loan.api.LoanResult.VouchOutcome;
import dev.bursar.loan.api.LoanState;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.PoolPosition;
import dev.bursar.loan.api.PoolSettings;
import dev.bursar.loan.api.PoolState;
import dev.bursar.loan.api.Reputation;
import dev.bursar.loan.api.Vouch;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;

/** Every rule, the disbursement's too, is judged before the first event, so a refused vouch leaves nothing staked. */
final class Vouching {
    /** It bounds the aggregate. A vouch that completes the loan is always taken, so small ones cannot block it. */
    private static final int MOST_VOUCHES = 1_000;

    @CommandHandler
    VouchOutcome handle(VouchForLoan command, Loan loan, Caller voucher, LendingBook book, Stars stars, Instant now) {
        LoanState state = loan.pending();
        LoanRef ref = state.ref();
        LoanTerms terms = state.terms();
        PoolState pool = book.pool(ref.pool());
        require(
                !now.isAfter(terms.expiresAt()),
                RequestExpired,
                "%s was open to vouches until %s.",
                ref.loan(),
                terms.expiresAt());
        require(!voucher.is(ref.borrower()), SelfVouch, "%s may not vouch for its own loan.", ref.borrower());
        require(
                !state.isVouchedBy(voucher.party()),
                AlreadyVouched,
                "%s has vouched for %s.",
                voucher.party(),
                ref.loan());
        Limits.requireWithin(command.stars(), 1, Limits.MAX_COUNT, InvalidValue, "stars");
        requireOneCapital(command.capitalBps(), command.capital());
        requireStars(command.stars(), stars.requireNotBanned(voucher.party()), pool.settings());
        Amount capital = capital(command, book.position(pool.id(), voucher.party()), pool);
        requireWithinExposureCap(capital, book.position(pool.id(), ref.borrower()), pool);
        boolean completes = state.isCompletedBy(capital);
        if (completes) {
            Stars.requireCreditworthy(book.reputation(ref.borrower()), terms.tier(), terms.minStars());
            PoolHandlers.requireCash(terms.amount(), pool);
        }
        require(
                completes || state.vouches().size() < MOST_VOUCHES,
                UnableToVouch,
                "%s has %d vouches, and now takes only one that completes it.",
                ref.loan(),
                MOST_VOUCHES);

        apply(new VouchCreated(ref, voucher.party(), command.stars(), capital, now));
        if (completes) {
            Instant dueAt = terms.firstDueAt(now);
            apply(new LoanDisbursed(
                    ref,
                    terms.amount(),
                    dueAt,
                    dueAt.plusSeconds(terms.graceSeconds()),
                    Posting.of(pool.id().account(), ref.borrower().account(), pool.asset(), terms.amount())));
        }
        return new VouchOutcome(capital, loan.state().status());
    }

    @CommandHandler
    void handle(WithdrawVouch command, Loan loan, Caller voucher) {
        LoanState state = loan.pending();
        Vouch vouch = state.vouches().stream()
                .filter(each -> voucher.is(each.voucher()))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(VouchNotFound, "%s has no vouch for %s.", voucher.party(), command.id()));
        apply(new VouchResolved(
                state.ref(),
                vouch.voucher(),
                Vouch.VouchStatus.Released,
                false,
                vouch.stars(),
                0,
                vouch.capital(),
                Amount.ZERO,
                Amount.ZERO,
                true));
    }

    private static void requireOneCapital(@Nullable Bps part, @Nullable Amount capital) {
        if (part != null) {
            require(
                    capital == null,
                    InvalidValue,
                    "%s takes the place of capitalBps. Give only one.",
                    field("capital"));
            part.requireWithin(1, Bps.WHOLE, InvalidValue, "capitalBps");
        } else if (capital != null) {
            capital.requirePositive("capital");
        } else {
            throw new Refusal(MalformedRequest, "%s is missing. Give it, or capital.", field("capitalBps"));
        }
    }

    private static void requireStars(long staked, Reputation voucher, PoolSettings settings) {
        require(
                voucher.canVouch(settings),
                UnableToVouch,
                "Vouching needs %d free stars, and %s has %d.",
                settings.minStarsToVouch(),
                voucher.party(),
                voucher.stars());
        require(
                voucher.stars() >= staked,
                NotEnoughStars,
                "%s is %d, and %s has %d free.",
                field("stars"),
                staked,
                voucher.party(),
                voucher.stars());
    }

    private static Amount capital(VouchForLoan command, PoolPosition voucher, PoolState pool) {
        Bps part = command.capitalBps();
        Amount capital = part == null ? requireNonNull(command.capital()) : part.of(voucher.value(pool));
        require(
                capital.isPositive() && capital.isAtMost(voucher.available(pool)),
                NotEnoughCapital,
                "%s comes to %s, which must be above 0 and within the %s that is not staked.",
                field(part == null ? "capital" : "capitalBps"),
                pool.asset().amount(capital),
                pool.asset().amount(voucher.available(pool)));
        return capital;
    }

    private static void requireWithinExposureCap(Amount capital, PoolPosition borrower, PoolState pool) {
        Amount cap = pool.settings().exposureCapBps().of(pool.totalAssets());
        require(
                capital.isAtMost(cap.minus(borrower.exposure())),
                ExposureCapExceeded,
                "%s more would take the capital vouched for this borrower past the pool's cap of %s.",
                pool.asset().amount(capital),
                pool.asset().amount(cap));
    }
}
