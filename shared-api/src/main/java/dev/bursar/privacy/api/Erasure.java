package dev.bursar.privacy.api;

/**
 * What erasing a party did.
 *
 * @param erased how many sealed values were deleted
 * @param clearEvents how many events hold the party's data in clear, which nothing can remove
 */
public record Erasure(long erased, long clearEvents) {}
