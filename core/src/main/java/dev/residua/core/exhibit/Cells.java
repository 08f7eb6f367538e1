package dev.residua.core.exhibit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Narrows any value to the few types that renderers must know. */
final class Cells {
    private Cells() {}

    static Optional<Object> of(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return of(optional.orElse(null));
        }
        if (value instanceof OptionalDouble optional) {
            return of(optional.orElse(Double.NaN));
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? of(optional.getAsInt()) : Optional.empty();
        }
        if (value instanceof Integer || value instanceof Long) {
            return Optional.of(((Number) value).longValue());
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Optional.of(number.doubleValue()) : Optional.empty();
        }
        return value == null ? Optional.empty() : Optional.of(value instanceof Boolean ? value : value.toString());
    }
}
