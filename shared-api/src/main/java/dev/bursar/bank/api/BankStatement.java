package dev.bursar.bank.api;

import dev.bursar.core.api.Amount;
import java.time.LocalDate;
import java.util.List;

/**
 * One statement of one account, in any format.
 *
 * @param unsplitAmounts of its entries before any was split into details, which another format may not have
 */
public record BankStatement(
        LocalDate closingDate,
        Amount opening,
        Amount closing,
        List<Amount> unsplitAmounts,
        List<StatementLine> lines) {}
