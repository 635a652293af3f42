package dev.bursar.core.console.form;

import dev.bursar.core.console.screen.Callout;
import dev.bursar.core.console.screen.Screen;

/** What follows the sending of a form. */
public sealed interface Sent {
    /** A page to show in place. */
    record Stay(Screen screen, int status) implements Sent {}

    /** Only what the form would do, for its script. */
    record Outlook(Screen cards) implements Sent {}

    /** It is shown whether or not the session has outlived the command. */
    record Secret(Screen screen) implements Sent {}

    /** The address to go on to, which shows the notice once. */
    record Onward(String address, Callout notice) implements Sent {}
}
