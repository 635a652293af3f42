package dev.bursar.vault.query;

import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.SellerPrice;

@Table(name = "revenue_pool_price", key = "pool, apiId", indexes = "pool, position")
record SellerPriceRow(RevenuePoolId pool, Label apiId, long position, SellerPrice price) {}
