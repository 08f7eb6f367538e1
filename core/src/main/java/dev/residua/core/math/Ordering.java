package dev.residua.core.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The order of some values, by distributing them into buckets. On samples of a smooth distribution that is several times
 * quicker than comparing them.
 *
 * @since 1.1
 */
public final class Ordering {
    private static final int FEW = 24;

    private Ordering() {}

    /** Returns the indices of the values that are not {@code NaN}, the smallest value's first. Ties keep their order. */
    public static int[] rising(double[] values) {
        int[] indices = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                indices[count++] = i;
            }
        }
        int[] order = count == values.length ? indices : Arrays.copyOf(indices, count);
        distribute(values, order);
        for (int i = 1; i < count; i++) {
            int index = order[i];
            double value = values[index];
            int j = i;
            for (; j > 0 && values[order[j - 1]] > value; j--) {
                order[j] = order[j - 1];
            }
            order[j] = index;
        }
        return order;
    }

    /** Leaves every index within {@link #FEW} places of its own. */
    private static void distribute(double[] values, int[] order) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int index : order) {
            least = values[index] < least ? values[index] : least;
            most = values[index] > most ? values[index] : most;
        }
        if (!(least < most)) {
            return;
        }
        int last = 2 * order.length;
        double scale = last / (most - least);
        if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
            compare(values, order);
            return;
        }
        int[] starts = new int[last + 3];
        for (int index : order) {
            starts[(int) ((values[index] - least) * scale) + 2]++;
        }
        for (int bucket = 2; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (int index : order.clone()) {
            order[starts[(int) ((values[index] - least) * scale) + 1]++] = index;
        }
        for (int bucket = 0; bucket <= last; bucket++) {
            if (starts[bucket + 1] - starts[bucket] > FEW) {
                int[] crowd = Arrays.copyOfRange(order, starts[bucket], starts[bucket + 1]);
                distribute(values, crowd);
                System.arraycopy(crowd, 0, order, starts[bucket], crowd.length);
            }
        }
    }

    private static void compare(double[] values, int[] order) {
        List<Integer> sorted = Arrays.stream(order)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> values[index] + 0.0))
                .toList();
        Arrays.setAll(order, sorted::get);
    }
}
