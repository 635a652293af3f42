package dev.bursar.server.demo;

/** One product's part of the story. */
interface Plot {
    /** Sets the product up, on the first day. */
    void begin(Stage stage);

    /** Does the business of a month, from 1 to 12. */
    void month(Stage stage, int month);

    /** Leaves work for the visitor, on the last day. */
    default void end(Stage stage) {}
}
