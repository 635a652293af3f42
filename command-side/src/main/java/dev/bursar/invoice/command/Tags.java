package dev.bursar.invoice.command;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidTag;
import static dev.bursar.invoice.api.InvoiceError.TagLimitExceeded;

import dev.bursar.core.api.Limits;
import dev.bursar.invoice.api.Normalised;
import java.util.List;
import java.util.Set;

/** The limits on an invoice's tags. What passes them comes back normalised. */
final class Tags {
    private static final int MOST = 10;

    private Tags() {}

    static String one(String sent, String field) {
        String tag = Normalised.of(sent);
        Limits.requireLength(tag, 1, 50, InvalidTag, field(field).called("a tag"));
        return tag;
    }

    static List<String> distinct(List<String> sent) {
        requireRoomFor(sent.size());
        List<String> tags = sent.stream().map(tag -> one(tag, "tags")).toList();
        require(
                Set.copyOf(tags).size() == tags.size(),
                InvalidTag,
                "%s must differ by more than case and the spaces around them.",
                field("tags"));
        return tags;
    }

    static void requireRoomFor(int count) {
        require(count <= MOST, TagLimitExceeded, "An invoice may have %d tags, and this would have %d.", MOST, count);
    }
}
