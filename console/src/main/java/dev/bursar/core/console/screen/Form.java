package dev.bursar.core.console.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form as it is shown.
 *
 * @param folded inputs that few need
 * @param outlook what sending it would do
 * @param cancel where to go instead
 */
public record Form(
        Purpose purpose,
        String action,
        String submit,
        List<Group> groups,
        List<Input> folded,
        @Nullable String refusal,
        List<Part> outlook,
        @Nullable String cancel)
        implements Part {
    /** Its idempotency key. */
    public static final String ONCE = "_once";

    /** Asks what it would do. */
    public static final String PREVIEW = "_preview";

    /** Names the list that is to have another row. */
    public static final String GROW = "_grow";

    /** Says that its warning has been read. */
    public static final String SURE = "_sure";

    /** Where its visitor came from. */
    public static final String BACK = "_back";

    /** The party that it was opened for. */
    public static final String SENDER = "_as";

    public enum Purpose {
        FILTER,
        COMMAND,
        CONFIRM,
        UPLOAD,
        PLAIN
    }

    /**
     * Inputs that belong together. Those of one row stand side by side.
     *
     * @param grows the name of the list that these rows are
     */
    public record Group(
            String legend, List<List<Input>> rows, @Nullable String grows) {
        public static Group of(List<Input> inputs) {
            return new Group("", inputs.stream().map(List::of).toList(), null);
        }
    }

    public static Form of(Purpose purpose, String action, String submit, List<Input> inputs, List<Input> folded) {
        return new Form(purpose, action, submit, List.of(Group.of(inputs)), folded, null, List.of(), null);
    }

    /** Folded inputs are in view once one is wrong, or filters a list. */
    public boolean isUnfolded() {
        return folded.stream()
                .anyMatch(input -> input.error() != null
                        || (purpose == Purpose.FILTER
                                && !input.value().isEmpty()
                                && !input.value().equals("false")));
    }
}
