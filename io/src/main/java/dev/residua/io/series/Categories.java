package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The words in a regressor's column, which become columns of ones and zeros. */
final class Categories {
    private static final String NONE = "none";
    private static final Set<String> YES = Set.of("true t yes y on 1 wahr ja vrai oui verdadero s\u00ed si".split(" "));
    private static final Set<String> NO = Set.of("false f no n off 0 falsch nein faux non falso".split(" "));

    private final List<String> names = new ArrayList<>();
    /** By the name in lower case, since "Sale" and "sale" are one category to whoever typed them. */
    private final Map<String, Integer> numbers = new HashMap<>();

    /** In a column of events, an empty cell says that there was none. */
    static boolean isNone(String cell) {
        return cell.isEmpty() || cell.equalsIgnoreCase(NONE);
    }

    double number(String cell) {
        String name = isNone(cell) ? NONE : cell;
        String key = name.toLowerCase(Locale.ROOT);
        if (!numbers.containsKey(key) && names.size() <= Limits.CATEGORIES) {
            numbers.put(key, names.size());
            names.add(name);
        }
        return numbers.getOrDefault(key, 0);
    }

    /**
     * The covariates for a column of category numbers: one under the regressor's own name for yes and no, else one named
     * {@code name[category]} for each category but the commonest. Only rows that have a value can show an effect.
     */
    Map<String, double[]> indicators(String name, double[] column, double[] values, Consumer<String> notes) {
        if (names.size() > Limits.CATEGORIES) {
            throw Limits.exceeded("the regressor " + Cells.quote(name), Limits.CATEGORIES, "categories");
        }
        if (numbers.keySet().stream().allMatch(key -> YES.contains(key) || NO.contains(key) || key.equals(NONE))) {
            return Map.of(name, truths(column));
        }
        int[] counts = new int[names.size()];
        for (int row = 0; row < column.length; row++) {
            if (!Double.isNaN(column[row]) && !Double.isNaN(values[row])) {
                counts[(int) column[row]]++;
            }
        }
        List<Integer> seen = IntStream.range(0, counts.length)
                .filter(category -> counts[category] > 0)
                .boxed()
                .sorted(Comparator.comparing(names::get))
                .toList();
        if (seen.size() < 2) {
            throw new ResiduaException(
                    "the regressor " + Cells.quote(name) + " never changes where the series has values");
        }
        int base = Collections.max(seen, Comparator.comparingInt(category -> counts[category]));
        notes.accept("the regressor " + Cells.quote(name) + " has " + seen.size()
                + " categories; effects are measured from the commonest, " + Cells.quote(names.get(base)));
        List<String> unseen = IntStream.range(0, counts.length)
                .filter(category -> counts[category] == 0)
                .mapToObj(names::get)
                .toList();
        if (!unseen.isEmpty()) {
            notes.accept("the regressor " + Cells.quote(name) + " counts as missing where it is " + Names.list(unseen)
                    + ", since that never occurs where the series has a value, so its effect is unknown");
        }
        Map<String, double[]> indicators = new LinkedHashMap<>();
        for (int category : seen) {
            if (category != base) {
                indicators.put(
                        name + "[" + names.get(category) + "]",
                        Arrays.stream(column)
                                .map(own -> Double.isNaN(own) || counts[(int) own] == 0
                                        ? Double.NaN
                                        : own == category ? 1 : 0)
                                .toArray());
            }
        }
        return indicators;
    }

    /** An empty cell is "no" only in a column that never says so. */
    private double[] truths(double[] column) {
        double empty = numbers.keySet().stream().anyMatch(NO::contains) ? Double.NaN : 0;
        double[] truth = names.stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .mapToDouble(word -> YES.contains(word) ? 1 : NO.contains(word) ? 0 : empty)
                .toArray();
        return Arrays.stream(column)
                .map(own -> Double.isNaN(own) ? own : truth[(int) own])
                .toArray();
    }
}
