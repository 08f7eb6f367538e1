package dev.residua.io.saved;

import dev.residua.core.ResiduaException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A JSON object. A value is text, a flag, a number, a {@code double[]}, a list or another object,
 * and {@code NaN} stands for null. Fields that this release does not know are kept.
 */
public final class Fields {
    private final Map<String, Object> values = new LinkedHashMap<>();

    Fields put(String key, Object value) {
        values.put(key, value);
        return this;
    }

    Map<String, Object> all() {
        return Collections.unmodifiableMap(values);
    }

    Set<String> keys() {
        return all().keySet();
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    String text(String key) {
        return get(key, String.class, "text");
    }

    boolean flag(String key) {
        return get(key, Boolean.class, "true or false");
    }

    double number(String key) {
        return get(key, Number.class, "a number").doubleValue();
    }

    int whole(String key) {
        double number = number(key);
        if (number != (int) number) {
            throw wrong(key, "a whole number");
        }
        return (int) number;
    }

    Fields object(String key) {
        return get(key, Fields.class, "an object");
    }

    double[] numbers(String key) {
        return get(key, double[].class, "a list of numbers");
    }

    <T> List<T> list(String key, Class<T> type) {
        List<T> items = new ArrayList<>();
        if (!(values.get(key) instanceof double[] empty && empty.length == 0)) {
            for (Object item : get(key, List.class, "a list")) {
                if (!type.isInstance(item)) {
                    throw wrong(key, "a list of another kind");
                }
                items.add(type.cast(item));
            }
        }
        return items;
    }

    private <T> T get(String key, Class<T> type, String wanted) {
        Object value = values.get(key);
        if (!type.isInstance(value)) {
            throw value == null ? new ResiduaException("the field '" + key + "' is missing") : wrong(key, wanted);
        }
        return type.cast(value);
    }

    private static ResiduaException wrong(String key, String wanted) {
        return new ResiduaException("the field '" + key + "' must be " + wanted);
    }
}
