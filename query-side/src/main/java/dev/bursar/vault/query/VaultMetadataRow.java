package dev.bursar.vault.query;

import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.vault.api.VaultId;

@Table(name = "vault_metadata", key = "vault, offeringId")
record VaultMetadataRow(VaultId vault, Label offeringId, String metadata) {}
