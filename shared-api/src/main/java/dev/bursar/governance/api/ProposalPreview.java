package dev.bursar.governance.api;

import dev.bursar.core.api.Problem;
import dev.bursar.feed.api.CloudEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What executing a proposal would emit now, or else why it would be refused. */
public record ProposalPreview(
        @Nullable List<CloudEvent> events, @Nullable Problem problem) {}
