package dev.bursar.server.offering;

/** The model's refusal. Its message is the error code that the server must give. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Refused(String code) {
        super(code, null, false, false);
    }

    static void when(boolean broken, String code) {
        if (broken) {
            throw new Refused(code);
        }
    }
}
