package dev.bursar.core.console.screen;

import java.util.stream.Stream;

/** What a card is made of. {@code part.jte} draws each kind. */
public sealed interface Part
        permits Callout, Chart, DataTable, Facts, Figures, Form, Meter, Milestones, Paragraph, QrCode, Tasks {
    default Stream<Action> actions() {
        return Stream.empty();
    }

    /** An empty part is not drawn, and nor is a card of only such parts. */
    default boolean isEmpty() {
        return false;
    }
}
