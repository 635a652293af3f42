package dev.bursar.server.console;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form as it is shown.
 *
 * @param once its idempotency key, if it sends a command; a form without one only asks
 */
record Form(
        String action,
        List<Input> inputs,
        String submit,
        @Nullable String once,
        @Nullable String refusal) {
    private static final int FILTERS_ALWAYS_SHOWN = 5;

    /** Signing in is the one form that is sent and is no command. */
    boolean previews() {
        return once != null && !action.equals(SignIn.ADDRESS);
    }

    boolean uploads() {
        return inputs.stream().anyMatch(input -> input.type().equals("file"));
    }

    /** Many filters would push the list off the screen, so they stay folded until one is used. */
    boolean folded() {
        return once == null
                && inputs.size() > FILTERS_ALWAYS_SHOWN
                && inputs.stream().allMatch(input -> input.value().isEmpty());
    }

    record Choice(String value, String text, boolean selected) {}

    record Input(
            String name,
            String label,
            String type,
            String value,
            boolean required,
            String hint,
            @Nullable String error,
            List<Choice> choices) {
        boolean isArea() {
            return type.equals("area");
        }

        boolean isLine() {
            return choices.isEmpty() && !isArea();
        }

        boolean hasChoices() {
            return !choices.isEmpty();
        }
    }
}
