package dev.bursar.feed.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(3)
final class FeedReadModel extends ReadModel {
    static final String NAME = "events";

    FeedReadModel(List<Audience> audiences) {
        super(
                NAME,
                3,
                Stream.concat(
                                Stream.<Class<?>>of(TopicRow.class, MemberRow.class),
                                audiences.stream().flatMap(audience -> audience.tables().stream()))
                        .toList());
    }
}
