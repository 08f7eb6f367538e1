package dev.residua.io.series;

import dev.residua.io.cells.Grain;
import dev.residua.io.cells.Words;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where one column holds several frequencies, as years, quarters and months, picks the rows of the finest. */
final class FinestRows {
    private static final int FEWEST_ROWS = 3;
    private static final Grain[] GRAINS = Grain.values();

    private FinestRows() {}

    /** The rows to keep, or null for all of them. {@code grains} holds the ordinal of each row's grain. */
    static int @Nullable [] of(byte[] grains, double[] times, int size, Consumer<String> notes) {
        int[] counts = new int[GRAINS.length];
        for (int row = 0; row < size; row++) {
            counts[grains[row]]++;
        }
        int found = counts.length - 1;
        while (found > 0 && counts[found] < FEWEST_ROWS) {
            found--;
        }
        int finest = found;
        int coarser = 0;
        for (int grain = 0; grain < finest; grain++) {
            coarser += counts[grain];
        }
        if (coarser == 0) {
            return null;
        }
        int[] kept =
                IntStream.range(0, size).filter(row -> grains[row] >= finest).toArray();
        // 2020-03 among 2020-01-01 and 2020-02-01 is another spelling and not another frequency.
        if (counts[Grain.YEAR.ordinal()] == 0 && (GRAINS[finest] == Grain.DAY || coarser < FEWEST_ROWS)) {
            double[] fine =
                    Arrays.stream(kept).mapToDouble(row -> times[row]).sorted().toArray();
            if (IntStream.range(0, size)
                    .noneMatch(row -> grains[row] < finest && Arrays.binarySearch(fine, times[row]) >= 0)) {
                return null;
            }
        }
        String others = IntStream.range(0, finest)
                .filter(grain -> counts[grain] > 0)
                .mapToObj(grain -> GRAINS[grain].plural)
                .collect(Collectors.joining(" and "));
        notes.accept("the times are of several frequencies; read the " + GRAINS[finest].plural + ", and left out "
                + Words.count(coarser, "row") + " of " + others);
        return kept;
    }
}
