package dev.bursar.governance.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.governance.api.EmergencyWithdrawal;

@Table(name = "emergency_withdrawal", key = "nonce")
record WithdrawalRow(long nonce, long changedAt, EmergencyWithdrawal state) {}
