package dev.bursar.core.console.form;

import dev.bursar.core.api.HoldsSecret;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.present.Fields;

/** Shows a new secret, the one time that it can be. It asks no query, since the command may have ended the session. */
final class SecretPage {
    private SecretPage() {}

    /** The secrets are the fields that a replay would lack. */
    static Screen of(HoldsSecret result, String happened, String onward) {
        Fields kept = Fields.of(result.withoutSecret());
        Facts secrets = new Facts();
        Fields.of(result).values().forEach((name, value) -> {
            if (value != null && !value.equals(kept.find(name))) {
                secrets.add(Words.ofField(name), Shown.code(value.toString()));
            }
        });
        return new Screen("Copy this now")
                .narrow()
                .state(happened)
                .alert(Tone.WARNING, "This is the only time that it is shown. Keep it somewhere safe.")
                .add(new Card("", secrets)
                        .footer(Action.link("I have copied it", onward.replaceFirst('^' + Address.ROOT, ""))));
    }
}
