package dev.bursar.core.api;

/**
 * Among a refusal's values, the request's field that is at fault.
 *
 * @param path its name, or for a nested one a path such as {@code shares[2].units}
 * @param words how the detail speaks of it
 */
public record FieldName(String path, String words) {
    public static FieldName field(String path) {
        return new FieldName(path, path);
    }

    public FieldName called(String words) {
        return new FieldName(path, words);
    }

    @Override
    public String toString() {
        return words;
    }
}
