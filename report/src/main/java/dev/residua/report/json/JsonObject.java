package dev.residua.report.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A JSON object that keeps its order and leaves out what is absent: empty optionals and numbers that are not finite. */
public final class JsonObject {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    public static JsonObject of(Map<String, ?> fields) {
        JsonObject object = new JsonObject();
        fields.forEach(object::put);
        return object;
    }

    /** Takes text, a flag, a number, a {@code double[]}, another object, a list of those, or an optional one. */
    public JsonObject put(String key, Object value) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> put(key, present));
        } else if (value instanceof OptionalDouble optional) {
            optional.ifPresent(present -> put(key, present));
        } else if (!(value instanceof Double number) || Double.isFinite(number)) {
            fields.put(key, value);
        }
        return this;
    }

    /** Adds an array, even an empty one. */
    public <T> JsonObject putEach(String key, List<T> items, Function<T, Object> toJson) {
        return put(key, items.stream().map(toJson).toList());
    }

    /** Adds an array unless it is empty. */
    public <T> JsonObject putAny(String key, List<T> items, Function<T, Object> toJson) {
        return items.isEmpty() ? this : putEach(key, items, toJson);
    }

    /** Adds text unless it is empty. */
    public JsonObject putAny(String key, String text) {
        return text.isEmpty() ? this : put(key, text);
    }

    Map<String, Object> fields() {
        return fields;
    }
}
