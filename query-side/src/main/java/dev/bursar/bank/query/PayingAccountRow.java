package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountEvent;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.core.query.table.Table;

/** A bank account as a payment file names it. */
@Table(name = "payment_file_payer", key = "id")
record PayingAccountRow(BankAccountId id, BankAccountEvent.BankAccountOpened opened) {}
