package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PaymentFileView;
import dev.bursar.core.query.table.Table;

@Table(
        name = "payment_file",
        key = "id",
        indexes = {"position", "bankAccount, position"})
record PaymentFileRow(PaymentFileId id, long position, BankAccountId bankAccount, PaymentFileView summary) {}
