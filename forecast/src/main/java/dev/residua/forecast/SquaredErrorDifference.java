package dev.residua.forecast;

import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Two models' squared forecast errors at one lead, the first less the second, on the original scale. Immutable.
 *
 * <p>The statistic is that of Diebold and Mariano (1995), d̄/√(V/n) with V the sum of the autocovariances of the
 * differences below the lead h, times the factor √((n + 1 − 2h + h(h − 1)/n)/n) of Harvey, Leybourne and Newbold (1997).
 * It is referred to Student's t with n − 1 degrees of freedom. Where V is not positive, Bartlett's weights are applied.
 *
 * @since 1.0
 */
public final class SquaredErrorDifference {
    /** The newest error counts this many times as much as the oldest. That costs a test about 13% of its information. */
    private static final double NEWEST_WEIGHT = 4;

    private final int lead;
    private final int firstIndex;
    private final double[] firstSquares;
    private final double[] secondSquares;
    private final double[] differences;
    private final int count;
    private final double firstSum;
    private final double secondSum;

    SquaredErrorDifference(int lead, int firstIndex, double[] firstSquares, double[] secondSquares) {
        this.lead = lead;
        this.firstIndex = firstIndex;
        this.firstSquares = firstSquares;
        this.secondSquares = secondSquares;
        differences = new double[firstSquares.length];
        Arrays.setAll(differences, i -> firstSquares[i] - secondSquares[i]);
        int[] shared = IntStream.range(0, differences.length)
                .filter(i -> !Double.isNaN(differences[i]))
                .toArray();
        count = shared.length;
        firstSum = Arrays.stream(shared).mapToDouble(i -> firstSquares[i]).sum();
        secondSum = Arrays.stream(shared).mapToDouble(i -> secondSquares[i]).sum();
    }

    /** Returns the same comparison with weights that rise at a steady rate from the oldest error to the newest. */
    SquaredErrorDifference favouringRecent() {
        return new SquaredErrorDifference(lead, firstIndex, weighted(firstSquares), weighted(secondSquares));
    }

    private static double[] weighted(double[] squares) {
        double last = Math.max(1, squares.length - 1);
        return IntStream.range(0, squares.length)
                .mapToDouble(i -> squares[i] * Math.pow(NEWEST_WEIGHT, i / last - 1))
                .toArray();
    }

    /** Returns how many steps ahead the forecasts look. */
    public int lead() {
        return lead;
    }

    /** Returns the number of values that both models forecast. */
    public int count() {
        return count;
    }

    /** Returns the index, in the first model's series, of the first element of {@link #cumulative()}. */
    public int firstIndex() {
        return firstIndex;
    }

    /** Returns the running sum of the differences. It falls while the first model forecasts better. */
    public double[] cumulative() {
        return History.cumulative(differences);
    }

    /** Returns the first model's root mean squared error. */
    public double firstRmse() {
        return Math.sqrt(firstSum / count);
    }

    /** Returns the second model's. */
    public double secondRmse() {
        return Math.sqrt(secondSum / count);
    }

    /** Returns the statistic, negative if the first model is better. It needs 2h errors, at least 6, that differ. */
    public OptionalDouble statistic() {
        if (count < Math.max(2 * lead, History.FEWEST_ORIGINS)) {
            return OptionalDouble.empty();
        }
        // Relative to the errors' own size, so that no unit can overflow the fourth powers.
        double[] relative =
                Arrays.stream(differences).map(d -> d / (firstSum + secondSum)).toArray();
        double mean = (firstSum - secondSum) / (firstSum + secondSum) / count;
        double variance = Arrays.stream(relative)
                        .filter(d -> !Double.isNaN(d))
                        .map(d -> (d - mean) * (d - mean))
                        .sum()
                / count;
        double[] r = Autocorrelations.of(relative, lead - 1);
        double plain = 1;
        double tapered = 1;
        for (int lag = 1; lag < lead; lag++) {
            plain += 2 * r[lag];
            tapered += 2 * r[lag] * (lead - lag) / lead;
        }
        double correction = (count + 1 - 2 * lead + lead * (lead - 1.0) / count) / count;
        double statistic = mean * Math.sqrt(correction * count / (variance * (plain > 0 ? plain : tapered)));
        return Double.isFinite(statistic) ? OptionalDouble.of(statistic) : OptionalDouble.empty();
    }

    /** Returns the two-sided p-value for equal accuracy, if there is a statistic. */
    public OptionalDouble pValue() {
        return statistic().stream()
                .map(t -> Tails.twoSidedStudent(t, count - 1))
                .findFirst();
    }
}
