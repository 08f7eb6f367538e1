package dev.residua.report.document;

import dev.residua.core.exhibit.Numbers;
import dev.residua.report.document.Grid.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Chooses one way to show all the values of a column, so that their decimal points line up. */
final class ColumnFormat {
    private static final double SMALLEST_FIXED = 1e-4;
    private static final double LARGEST_FIXED = 1e15;
    private static final double LARGEST_WITH_DECIMALS = 1e5;

    private ColumnFormat() {}

    static Function<Object, Cell> of(String key, List<Object> values) {
        DoubleFunction<String> decimal =
                key.equals("pValue") || key.endsWith("PValue") ? Numbers::probability : fitting(values);
        return value -> {
            if (value instanceof Double number) {
                return new Cell(decimal.apply(number), number, Tone.PLAIN);
            }
            if (value instanceof Boolean flag) {
                return new Cell(flag ? "yes" : "no", flag, Tone.PLAIN);
            }
            return value instanceof Long count ? Cell.of(count) : Cell.of(value.toString());
        };
    }

    private static DoubleFunction<String> fitting(List<Object> values) {
        double[] sizes = values.stream()
                .filter(Double.class::isInstance)
                .mapToDouble(value -> Math.abs((Double) value))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        if (Arrays.stream(sizes).allMatch(size -> size == Math.rint(size) && size < LARGEST_FIXED)) {
            return value -> Numbers.fixed(value, 0);
        }
        double typical = sizes[sizes.length / 2];
        if (typical < SMALLEST_FIXED || sizes[sizes.length - 1] >= LARGEST_FIXED) {
            return Numbers::format;
        }
        int decimals = typical >= LARGEST_WITH_DECIMALS ? 0 : Math.max(2, 2 - (int) Math.floor(Math.log10(typical)));
        double resolution = Math.pow(10, -decimals);
        return value ->
                value != 0 && Math.abs(value) < resolution ? Numbers.format(value, 2) : Numbers.fixed(value, decimals);
    }
}
