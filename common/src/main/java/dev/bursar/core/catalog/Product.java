package dev.bursar.core.catalog;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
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
import dev.bursar.invoice.api.InvoiceCommand;
import dev.bursar.invoice.api.InvoiceError;
import dev.bursar.invoice.api.InvoiceEvent;
import dev.bursar.invoice.api.KycCommand;
import dev.bursar.invoice.api.KycEvent;
import dev.bursar.invoice.api.NotificationCommand;
import dev.bursar.invoice.api.NotificationEvent;
import dev.bursar.invoice.api.PolicyCommand;
import dev.bursar.invoice.api.PolicyEvent;
import dev.bursar.ledger.api.LedgerCommand;
import dev.bursar.ledger.api.LedgerEvent;
import dev.bursar.loan.api.LoanCommand;
import dev.bursar.loan.api.LoanError;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.PoolCommand;
import dev.bursar.loan.api.PoolEvent;
import dev.bursar.loan.api.ReputationCommand;
import dev.bursar.loan.api.ReputationEvent;
import dev.bursar.market.api.MarketCommand;
import dev.bursar.market.api.MarketError;
import dev.bursar.market.api.MarketEvent;
import dev.bursar.offering.api.OfferingCommand;
import dev.bursar.offering.api.OfferingError;
import dev.bursar.offering.api.OfferingEvent;
import dev.bursar.offering.api.SetTestnetMode;
import dev.bursar.offering.api.TestnetModeSet;
import dev.bursar.operations.api.RebuildProjection;
import dev.bursar.party.api.PartyCommand;
import dev.bursar.party.api.PartyEvent;
import dev.bursar.timelock.api.TimelockCommand;
import dev.bursar.timelock.api.TimelockError;
import dev.bursar.timelock.api.TimelockEvent;
import dev.bursar.vault.api.RevenuePoolCommand;
import dev.bursar.vault.api.RevenuePoolEvent;
import dev.bursar.vault.api.VaultCommand;
import dev.bursar.vault.api.VaultError;
import dev.bursar.vault.api.VaultEvent;
import dev.bursar.vesting.api.VestingCommand;
import dev.bursar.vesting.api.VestingError;
import dev.bursar.vesting.api.VestingEvent;
import dev.bursar.webhook.api.WebhookCommand;
import dev.bursar.webhook.api.WebhookError;
import dev.bursar.webhook.api.WebhookEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The products, each with the sealed families of its commands and events and with its error codes. */
public enum Product {
    CORE("core", CommonError.values(), PartyCommand.class, PartyEvent.class, LedgerCommand.class, LedgerEvent.class),
    OPERATIONS("operations", WebhookError.values(), RebuildProjection.class, WebhookCommand.class, WebhookEvent.class),
    GOVERNANCE(
            "governance",
            GovernanceError.values(),
            RoleCommand.class,
            RoleEvent.class,
            InstallationCommand.class,
            InstallationEvent.class,
            OfficeCommand.class,
            MultisigCommand.class,
            ProposalCommand.class,
            ProposalEvent.class,
            EmergencyCommand.class,
            EmergencyEvent.class),
    OFFERINGS(
            "offerings",
            OfferingError.values(),
            OfferingCommand.class,
            OfferingEvent.class,
            SetTestnetMode.class,
            TestnetModeSet.class),
    INVOICES(
            "invoices",
            InvoiceError.values(),
            KycCommand.class,
            KycEvent.class,
            InvoiceCommand.class,
            InvoiceEvent.class,
            PolicyCommand.class,
            PolicyEvent.class,
            NotificationCommand.class,
            NotificationEvent.class),
    LOANS(
            "loans",
            LoanError.values(),
            PoolCommand.class,
            PoolEvent.class,
            LoanCommand.class,
            LoanEvent.class,
            ReputationCommand.class,
            ReputationEvent.class),
    MARKETS("markets", MarketError.values(), MarketCommand.class, MarketEvent.class),
    VAULTS(
            "vaults",
            VaultError.values(),
            RevenuePoolCommand.class,
            RevenuePoolEvent.class,
            VaultCommand.class,
            VaultEvent.class),
    TIMELOCKS("timelocks", TimelockError.values(), TimelockCommand.class, TimelockEvent.class),
    VESTING("vesting", VestingError.values(), VestingCommand.class, VestingEvent.class);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of enum constants.
    private final List<ErrorCode> errors;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of classes.
    private final List<Class<?>> messages;

    Product(String label, ErrorCode[] errors, Class<?>... families) {
        this.label = label;
        this.errors = List.of(errors);
        this.messages =
                Arrays.stream(families).flatMap(Product::recordsOf).distinct().toList();
    }

    private static Stream<Class<?>> recordsOf(Class<?> family) {
        return family.isRecord()
                ? Stream.of(family)
                : Arrays.stream(family.getPermittedSubclasses()).flatMap(Product::recordsOf);
    }

    /** The names of the read models, which the command side knows nothing else of. */
    public static List<String> readModels() {
        return Stream.concat(
                        Stream.of("parties", "ledger", "events"),
                        Arrays.stream(values())
                                .filter(product -> product != CORE)
                                .map(Product::label))
                .toList();
    }

    public String label() {
        return label;
    }

    public List<ErrorCode> errors() {
        return errors;
    }

    <T> Stream<Class<? extends T>> messages(Class<T> kind) {
        return messages.stream().filter(kind::isAssignableFrom).map(type -> type.asSubclass(kind));
    }

    public Problem problem(Refusal refusal) {
        return Problem.of(numbered(refusal));
    }

    /** The refusal as this product's routes answer it, whichever route goes on to carry it. */
    public Refusal numbered(Refusal refusal) {
        return refusal.numbered(numberOf(refusal.code()));
    }

    /** A shared code has a number only on the routes of a product that gives it one. */
    private @Nullable Integer numberOf(ErrorCode code) {
        return errors.stream()
                .filter(own -> own.name().equals(code.name()))
                .findFirst()
                .orElse(code)
                .number();
    }
}
