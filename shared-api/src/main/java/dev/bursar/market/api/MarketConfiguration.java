package dev.bursar.market.api;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.bursar.core.api.Patch;

/** A market's settings, or those of one of its assets. They share no field, so the fields tell which. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(MarketSettings.class), @JsonSubTypes.Type(ListingSettings.class)})
public sealed interface MarketConfiguration permits MarketSettings, ListingSettings {
    /** These with some changed. The result is judged as a whole. */
    MarketConfiguration with(Patch changes);
}
