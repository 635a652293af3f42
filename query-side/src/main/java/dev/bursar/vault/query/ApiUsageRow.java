package dev.bursar.vault.query;

import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.vault.api.VaultId;

/** An API's running total after a charge or refund, so that any span's usage is the difference of two rows. */
@Table(name = "vault_api_usage", key = "vault, apiId, position")
record ApiUsageRow(VaultId vault, Label apiId, long position, UsageTotal total) {}
