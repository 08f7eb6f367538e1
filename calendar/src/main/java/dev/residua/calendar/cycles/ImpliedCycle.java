package dev.residua.calendar.cycles;

import dev.residua.calendar.dates.Cycle;
import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Waves;
import dev.residua.calendar.regressors.Fourier;
import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The test at a cycle that the dates imply. A sinusoid stays a sinusoid under the model's filter, so the residuals'
 * periodogram at the harmonics is the score test. The harmonics are taken in octaves, which are independent, and which
 * suit a smooth cycle and a spiky one alike.
 *
 * @param present the highest harmonic that the model has
 * @param highest the highest that is tried
 * @param share of the residuals' variance that the further harmonics explain
 * @param tests how many tests the least p-value was taken from
 */
public record ImpliedCycle(Cycle cycle, int present, int highest, double share, int tests, double leastPValue) {
    /** With fewer turns than this, a cycle cannot be told from a trend. */
    private static final double FEWEST_TURNS = 1.5;

    /** Few series follow the month, and spells of weather or trade last about as long, so it must repeat more often. */
    private static final double FEWEST_MONTHS = 6;

    private static final int RESIDUALS_PER_HARMONIC = 8;

    /** Tests each cycle that the series is long enough for, and that its model has not differenced away. */
    static List<ImpliedCycle> testAll(CheckContext context, double[] residuals) {
        TimeSeries series = context.residuals().asSeries();
        if (series.timeline().isEmpty()) {
            return List.of();
        }
        List<ImpliedCycle> tested = new ArrayList<>();
        for (Cycle cycle : Cycle.ofCalendar()) {
            if (isOpen(cycle, context)) {
                test(cycle, context, residuals).ifPresent(tested::add);
            }
        }
        return tested;
    }

    static int highestPresent(CheckContext context, Cycle cycle) {
        return context.model().stream()
                .flatMap(model -> Fourier.in(model.spec()))
                .filter(term -> term.cycle().equals(cycle))
                .mapToInt(Fourier::highest)
                .max()
                .orElse(0);
    }

    private static boolean isOpen(Cycle cycle, CheckContext context) {
        TimeSeries series = context.residuals().asSeries();
        Timeline dates = series.timeline().orElseThrow();
        double length = cycle.length(series);
        double turnsInPeriod = series.period() / length;
        boolean isSeason = Math.rint(turnsInPeriod) >= 1 && Math.abs(turnsInPeriod - Math.rint(turnsInPeriod)) < 0.02;
        boolean differenced = context.model()
                .filter(model -> model.spec().seasonalDifferences() > 0)
                .isPresent();
        // The seasons of months and quarters have checks and remedies of their own.
        return length >= 2
                && !cycle.isUneven(series)
                && context.n() >= (cycle.equals(Cycle.MONTH) ? FEWEST_MONTHS : FEWEST_TURNS) * length
                && !(isSeason && (differenced || DayGrid.isMonthlyOrLonger(dates)));
    }

    /** Enough for a dip of a fortnight in the year, or for weekends whose peaks differ by a few hours. */
    private static int mostHarmonics(Cycle cycle) {
        return cycle.equals(Cycle.WEEK) ? 34 : cycle.equals(Cycle.YEAR) ? 24 : cycle.equals(Cycle.DAY) ? 12 : 3;
    }

    private static Optional<ImpliedCycle> test(Cycle cycle, CheckContext context, double[] residuals) {
        TimeSeries series = context.residuals().asSeries();
        int n = context.n();
        double length = cycle.length(series);
        int present = highestPresent(context, cycle);
        int highest = Math.min(mostHarmonics(cycle), Math.min((int) (length / 2), n / RESIDUALS_PER_HARMONIC));
        int[] own = cycle.harmonics(series, highest);
        double[] explained = new double[Integer.SIZE];
        int[] columns = new int[Integer.SIZE];
        Waves waves = Waves.of(cycle, series, residuals.length);
        double[] folded = waves.folded(residuals);
        waves.forEach(highest, (harmonic, cosine, sine) -> {
            if (harmonic > present && Arrays.binarySearch(own, harmonic) >= 0) {
                int octave = Integer.numberOfLeadingZeros(harmonic - present);
                int count = cycle.lacksSine(series, harmonic) ? 1 : 2;
                double even = LeastSquares.dot(cosine, folded);
                double odd = LeastSquares.dot(sine, folded);
                explained[octave] += count * (even * even + odd * odd) / n;
                columns[octave] += count;
            }
        });
        double squares = LeastSquares.dot(residuals, residuals);
        double least = 1;
        int tests = 0;
        for (int octave = 0; octave < columns.length; octave++) {
            if (columns[octave] > 0) {
                int left = n - 1 - columns[octave];
                double unexplained = Math.max(squares - explained[octave], Math.ulp(squares));
                double f = explained[octave] / columns[octave] / (unexplained / left);
                least = Math.min(least, Tails.fisher(f, columns[octave], left));
                tests++;
            }
        }
        OptionalDouble absorbed = present == 0 ? AbsorbedCycle.pValue(context, length) : OptionalDouble.empty();
        if (absorbed.isPresent()) {
            least = Math.min(least, absorbed.getAsDouble());
            tests++;
        }
        double share = Math.min(1, Arrays.stream(explained).sum() / squares);
        return tests == 0
                ? Optional.empty()
                : Optional.of(new ImpliedCycle(cycle, present, highest, share, tests, least));
    }
}
