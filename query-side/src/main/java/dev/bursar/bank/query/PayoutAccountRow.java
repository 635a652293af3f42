package dev.bursar.bank.query;

import dev.bursar.bank.api.PayoutAccountView;
import dev.bursar.core.query.table.Table;
import dev.bursar.party.api.PartyId;

@Table(name = "payout_account", key = "party")
record PayoutAccountRow(PartyId party, PayoutAccountView account) {}
