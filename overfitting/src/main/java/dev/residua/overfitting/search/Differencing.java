package dev.residua.overfitting.search;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.terms.Regression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Chooses the differences by test: a seasonal one by the strength of the season, then regular ones by KPSS. */
public final class Differencing {
    /** The 5% point for stationarity about a level (Kwiatkowski, Phillips, Schmidt and Shin 1992). */
    private static final double KPSS_CRITICAL = 0.463;

    private static final int MAX_DIFFERENCES = 2;
    private static final int FEWEST_VALUES = 8;

    private final TimeSeries series;
    private final double[] values;
    private final List<double[]> regressors;
    private final List<String> notes = new ArrayList<>();
    private final ModelSpec spec;

    /** Tests the series as {@code base} transforms it, less the effects of its regressors. */
    Differencing(TimeSeries series, ModelSpec base, OptionalInt regular, OptionalInt seasonal) {
        this.series = series;
        values = base.transform().apply(series);
        ArimaProcess noise = ArimaProcess.of(ModelSpec.arima(0, 0, 0), series.period());
        regressors =
                List.copyOf(Regression.columns(base.regressors(), series, noise).values());
        int seasonalCount = seasonal.orElseGet(() -> needsSeasonal(base) ? 1 : 0);
        spec = base.withDifferences(regular.orElseGet(() -> regularCount(seasonalCount)), seasonalCount);
    }

    /** Returns the base with its differences. */
    ModelSpec spec() {
        return spec;
    }

    /** Returns the evidence for what was not given. */
    List<String> notes() {
        return notes;
    }

    private boolean needsSeasonal(ModelSpec base) {
        if (!SeasonalStrength.isMeasurable(series) || base.regressors().contains(Regressor.seasonal())) {
            return false;
        }
        // Effects are estimated from the changes, which a trend does not distort.
        double strength = SeasonalStrength.of(withoutEffects(1, 0), series.period());
        boolean strong = strength > SeasonalStrength.STRONG;
        notes.add("D = " + (strong ? 1 : 0) + ": the seasonal strength is " + Numbers.fixed(strength, 2)
                + ", and a seasonal difference is taken if it is above " + Numbers.format(SeasonalStrength.STRONG)
                + ".");
        return strong;
    }

    private int regularCount(int seasonal) {
        StringJoiner evidence = new StringJoiner(", ");
        int count = 0;
        for (; count + seasonal < MAX_DIFFERENCES; count++) {
            double[] observed = Arrays.stream(differenced(withoutEffects(count, seasonal), count, seasonal))
                    .filter(value -> !Double.isNaN(value))
                    .toArray();
            if (observed.length < FEWEST_VALUES) {
                break;
            }
            double statistic = kpss(observed);
            evidence.add(Numbers.fixed(statistic, 2) + " with d = " + count);
            if (statistic <= KPSS_CRITICAL) {
                break;
            }
        }
        notes.add("d = " + count
                + (evidence.length() == 0
                        ? ": no test was possible."
                        : ": the KPSS statistic is " + evidence + ", and a difference is taken if it is above "
                                + KPSS_CRITICAL + "."));
        return count;
    }

    /** Returns the statistic for a level, with a Bartlett window of 3√n/13 lags; 0 for a constant. */
    public static double kpss(double[] x) {
        int n = x.length;
        int lags = (int) (3 * Math.sqrt(n) / 13);
        double mean = Arrays.stream(x).average().orElseThrow();
        double partialSum = 0;
        double partialSquares = 0;
        double squares = 0;
        for (double value : x) {
            partialSum += value - mean;
            partialSquares += partialSum * partialSum;
            squares += (value - mean) * (value - mean);
        }
        double[] r = Autocorrelations.of(x, lags);
        double longRun = 1;
        for (int lag = 1; lag <= lags; lag++) {
            longRun += 2 * (1 - lag / (lags + 1.0)) * r[lag];
        }
        return squares > 0 ? partialSquares / (n * squares * longRun) : 0;
    }

    /** Returns the values less their regression effects, as least squares finds them after these differences. */
    private double[] withoutEffects(int regular, int seasonal) {
        if (regressors.isEmpty()) {
            return values;
        }
        double[] response = differenced(values, regular, seasonal);
        int[] rows = IntStream.range(0, response.length)
                .filter(t -> !Double.isNaN(response[t]))
                .toArray();
        double[][] columns = new double[regressors.size() + 1][rows.length];
        Arrays.fill(columns[0], 1);
        for (int j = 0; j < regressors.size(); j++) {
            columns[j + 1] = at(rows, differenced(regressors.get(j), regular, seasonal));
        }
        double[] coefficients = LeastSquares.of(columns).coefficients(at(rows, response));
        double[] rest = values.clone();
        for (int j = 0; j < regressors.size(); j++) {
            for (int t = 0; t < rest.length; t++) {
                rest[t] -= coefficients[j + 1] * regressors.get(j)[t];
            }
        }
        return rest;
    }

    private double[] differenced(double[] x, int regular, int seasonal) {
        double[] polynomial = ArimaProcess.of(
                        ModelSpec.arima(0, 0, 0).withDifferences(regular, seasonal), series.period())
                .differencingPolynomial();
        return Arrays.copyOfRange(
                Polynomials.apply(polynomial, x), Math.min(polynomial.length - 1, x.length), x.length);
    }

    private static double[] at(int[] rows, double[] x) {
        return Arrays.stream(rows).mapToDouble(t -> x[t]).toArray();
    }
}
