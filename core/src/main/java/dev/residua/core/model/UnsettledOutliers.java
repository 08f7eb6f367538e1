package dev.residua.core.model;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The other readings of the outliers on a series' last few values, whose kind only later values can settle.
 *
 * <p>A jump is taken to be as likely to last as to pass, and one that will pass to end at each step with chance ½. So a
 * level shift that has held for k values is a blip with odds of ½ to the power k − 1. A blip or temporary change is a
 * new level with the odds that the likelihood gives. The future is a mixture of the model and these readings.
 */
final class UnsettledOutliers {
    static final UnsettledOutliers NONE = new UnsettledOutliers(List.of());

    private static final double GOES_ON = 0.5;

    /** After more values than this, the odds of a blip are below {@link #LEAST_ODDS}. */
    private static final int MOST_VALUES = 6;

    /** A reading with longer odds stays outside a 95% interval. */
    private static final double LEAST_ODDS = 0.025;

    private static final int MOST_EVALUATIONS = 500;

    private final List<Reading> readings;
    private final double totalOdds;

    private UnsettledOutliers(List<Reading> readings) {
        this.readings = readings;
        totalOdds = 1 + readings.stream().mapToDouble(reading -> reading.odds).sum();
    }

    /** Leaves out an outlier whose size is fixed, since whoever fixed it knows what it is. */
    static UnsettledOutliers of(FittedModel model, Projection projection) {
        List<Regressor> shifts = new ArrayList<>();
        List<Reading> readings = new ArrayList<>();
        for (Regressor regressor : model.spec().regressors()) {
            OutlierType type = regressor.outlierType().orElse(null);
            if (type == null || model.spec().fixed().containsKey(regressor.name())) {
                continue;
            }
            long values = valuesFrom(regressor, model);
            if (values < 1 || values > MOST_VALUES) {
                continue;
            }
            if (type == OutlierType.LS) {
                shifts.add(regressor);
            } else if (type == OutlierType.AO || type == OutlierType.TC) {
                readings.add(asNewLevel(regressor, model, projection.means.length));
            }
        }
        asBlip(shifts, model, projection.means.length).ifPresent(readings::add);
        // A reading that stays within the noise changes no interval to speak of.
        double noise = Math.sqrt(model.sigma2());
        return new UnsettledOutliers(readings.stream()
                .filter(reading -> reading.odds >= LEAST_ODDS && reading.size > noise)
                .toList());
    }

    private static long valuesFrom(Regressor outlier, FittedModel model) {
        int onset = outlier.onset(model.series()).orElseThrow();
        return IntStream.range(Math.max(0, onset), model.series().length())
                .filter(t -> !Double.isNaN(model.series().value(t)))
                .count();
    }

    /** Shifts that follow one another, such as a fall and its recovery, are undone together. The largest gives the date. */
    private static Optional<Reading> asBlip(List<Regressor> shifts, FittedModel model, int horizon) {
        double net = shifts.stream().mapToDouble(shift -> size(shift, model)).sum();
        double[] offsets = new double[horizon];
        Arrays.fill(offsets, -net);
        return shifts.stream()
                .max(Comparator.comparingDouble(shift -> Math.abs(size(shift, model))))
                .map(largest -> new Reading(
                        largest, Math.pow(GOES_ON, valuesFrom(largest, model) - 1.0), Math.abs(net), offsets, GOES_ON));
    }

    /** Puts a level shift in the outlier's place, with all else as it was estimated. */
    private static Reading asNewLevel(Regressor outlier, FittedModel model, int horizon) {
        int n = model.series().length();
        int onset = Math.max(0, outlier.onset(model.series()).orElseThrow());
        double[] errors = Projection.withUnknownFuture(model, horizon);
        ArimaFilter filter = ArimaFilter.of(model.process(), errors);
        double[] change = outlier.columns(model.series(), errors.length, model.process())[0];
        double size = size(outlier, model);
        Arrays.setAll(change, t -> size * change[t]);
        double[] step = new double[errors.length];
        Arrays.fill(step, onset, step.length, 1);

        double[][] whitened = filter.whitenAll(errors, change, step);
        double[] withOutlier = new double[errors.length];
        Arrays.setAll(withOutlier, t -> whitened[0][t] + whitened[1][t]);
        LeastSquares fit = LeastSquares.of(whitened[2]);
        double shift = fit.coefficients(withOutlier)[0];
        double[] residuals = fit.residuals(withOutlier);
        double loss = LeastSquares.dot(residuals, residuals) - LeastSquares.dot(whitened[0], whitened[0]);
        // The model's own reading keeps at least an even chance, since the points follow it.
        double odds = Math.exp(-Math.max(0, loss) / (2 * Math.pow(model.shockDeviations()[onset], 2)));

        // What the regression gives up, the errors take on and carry forward.
        Arrays.setAll(change, t -> change[t] - shift * step[t]);
        double[] carried = filter.predict(change);
        double[] offsets = new double[horizon];
        Arrays.setAll(offsets, i -> carried[n + i] - change[n + i]);
        return new Reading(outlier, odds, Math.abs(shift), offsets, 0);
    }

    private static double size(Regressor outlier, FittedModel model) {
        return model.estimate(outlier.name()).orElseThrow();
    }

    List<Regressor> regressors() {
        return readings.stream().map(reading -> reading.outlier).toList();
    }

    boolean isEmpty() {
        return readings.isEmpty();
    }

    /** Returns what the readings add to the mean squared error of a step, counted from 1. */
    double meanSquare(int step) {
        return readings.stream()
                .mapToDouble(reading -> chance(reading, step) * Math.pow(reading.offsets[step - 1], 2))
                .sum();
    }

    /** Returns a quantile of the mixture, whose parts are Student's t times a scale, about each reading's offset. */
    double quantile(int step, double probability, double scale, double degreesOfFreedom) {
        DoubleUnaryOperator below = z -> {
            double tail = Tails.twoSidedStudent(z, degreesOfFreedom) / 2;
            return z < 0 ? tail : 1 - tail;
        };
        DoubleUnaryOperator mixture = z -> {
            double own = below.applyAsDouble(z);
            double sum = own;
            for (Reading reading : readings) {
                sum += chance(reading, step) * (below.applyAsDouble(z - reading.offsets[step - 1] / scale) - own);
            }
            return sum;
        };
        double unmixed = Tails.studentQuantile(probability, degreesOfFreedom);
        double reach = 1
                + Math.abs(unmixed)
                + readings.stream()
                        .mapToDouble(reading -> Math.abs(reading.offsets[step - 1]) / scale)
                        .sum();
        return scale
                * new BrentSolver(1e-9)
                        .solve(
                                MOST_EVALUATIONS,
                                z -> mixture.applyAsDouble(z) - probability,
                                unmixed - reach,
                                unmixed + reach);
    }

    /** Picks a reading by its chance, and moves a path on the transformed scale to follow it. */
    void addTo(double[] path, RandomGenerator random) {
        double ticket = isEmpty() ? 0 : random.nextDouble(totalOdds);
        for (Reading reading : readings) {
            if (ticket < reading.odds) {
                int start = 0;
                while (start < path.length && random.nextDouble() < reading.delay) {
                    start++;
                }
                for (int i = start; i < path.length; i++) {
                    path[i] += reading.offsets[i];
                }
                return;
            }
            ticket -= reading.odds;
        }
    }

    private double chance(Reading reading, int step) {
        return reading.odds / totalOdds * (1 - Math.pow(reading.delay, step));
    }

    private static final class Reading {
        private final Regressor outlier;
        /** Against the model's own reading. */
        private final double odds;

        private final double size;
        /** How far it moves the forecast of each step. */
        private final double[] offsets;
        /** The chance at each step that it does not show yet. */
        private final double delay;

        Reading(Regressor outlier, double odds, double size, double[] offsets, double delay) {
            this.outlier = outlier;
            this.odds = odds;
            this.size = size;
            this.offsets = offsets;
            this.delay = delay;
        }
    }
}
