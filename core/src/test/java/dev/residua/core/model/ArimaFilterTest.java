package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ArimaFilterTest {
    private static final ArimaProcess PROCESS =
            ArimaProcess.of(ModelSpec.parse("(1 1 1)(1 1 1)"), 4).withCoefficients(0.5, -0.3, 0.2, -0.8);

    private static double[] gappy(SplittableRandom random) {
        return random.doubles(60).map(u -> u < 0.2 ? Double.NaN : u).toArray();
    }

    @Property(tries = 100, seed = "1")
    void theBackwardPassIsTheTranspose(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ArimaFilter filter = ArimaFilter.of(PROCESS, gappy(random));
        double[] x = random.doubles(60).toArray();
        double[] e = random.doubles(60).toArray();
        assertThat(LeastSquares.dot(x, filter.whitenTransposed(e)))
                .isCloseTo(LeastSquares.dot(filter.whiten(x), e), within(1e-9));
    }

    @Property(tries = 100, seed = "2")
    void colouringUndoesWhitening(@ForAll long seed) {
        double[] y = gappy(new SplittableRandom(seed));
        ArimaFilter filter = ArimaFilter.of(PROCESS, y);
        double[] start = IntStream.range(0, y.length)
                .mapToDouble(t -> filter.hasResidual(t) ? 0 : y[t])
                .toArray();
        double[] restored = filter.colour(filter.whiten(y), start);
        for (int t = 0; t < y.length; t++) {
            assertThat(restored[t]).isCloseTo(y[t], within(1e-9));
        }
    }

    /** For AR(1), the forecast h steps on is φʰy with variance σ²(1 − φ²ʰ)/(1 − φ²). */
    @Property(tries = 20, seed = "3")
    void forecastsOfAnAutoregression(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double phi = random.nextDouble(-0.95, 0.95);
        TimeSeries series = TimeSeries.of(random.doubles(20).toArray());
        FittedModel model = FittedModel.builder(series, ModelSpec.parse("(1 0 0) no-mean"))
                .coefficient("ar1", phi)
                .build();
        Forecast forecast = model.forecast(30);
        for (int h = 1; h <= 30; h++) {
            assertThat(forecast.point(h)).isCloseTo(Math.pow(phi, h) * series.value(19), within(1e-12));
            double variance = model.sigma2() * (1 - Math.pow(phi, 2 * h)) / (1 - phi * phi);
            assertThat(forecast.transformedStandardError(h)).isCloseTo(Math.sqrt(variance), within(1e-9));
        }
    }

    /** A gap at the end changes nothing before it, but takes the Kalman filter, which is checked against dense matrices. */
    @Property(tries = 200, seed = "4")
    void aSeriesWithoutGapsIsFilteredAsTheKalmanFilterWould(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ModelSpec spec = ModelSpec.arima(random.nextInt(2), random.nextInt(3), random.nextInt(2))
                .withSeasonal(random.nextInt(2), random.nextInt(2), random.nextInt(2));
        ArimaProcess shape = ArimaProcess.of(spec, random.nextInt(2, 13));
        ArimaProcess process = shape.withCoefficients(
                random.doubles(shape.coefficientCount(), -0.95, 0.95).toArray());
        int n = random.nextBoolean() ? random.nextInt(1, 40) : random.nextInt(40, 1500);
        double[] pattern = new double[n + 1];
        Arrays.fill(pattern, 0, random.nextInt(Math.min(n, 3)), Double.NaN);
        pattern[n] = Double.NaN;
        ArimaFilter kalman = ArimaFilter.of(process, pattern);
        ArimaFilter band = ArimaFilter.of(process, Arrays.copyOf(pattern, n));
        double[][] columns = new double[6][];
        Arrays.setAll(columns, c -> random.doubles(n).toArray());
        Arrays.fill(columns[5], 0, n / 2, 0);

        double[][] whitened = band.whitenAll(columns);

        for (int c = 0; c < columns.length; c++) {
            assertAgree(whitened[c], kalman.whiten(Arrays.copyOf(columns[c], n + 1)));
        }
        double[] x = columns[0];
        double[] longer = Arrays.copyOf(x, n + 1);
        assertAgree(band.predict(x), kalman.predict(longer));
        assertAgree(band.whitenTransposed(x), kalman.whitenTransposed(longer));
        assertAgree(band.whiten(band.colour(x, x)), kalman.whiten(kalman.colour(longer, longer)));
        assertThat(band.logDeterminant()).isCloseTo(kalman.logDeterminant(), within(1e-9));
    }

    private static void assertAgree(double[] actual, double[] longer) {
        assertThat(actual).containsExactly(Arrays.copyOf(longer, actual.length), within(1e-6));
    }

    @Property(tries = 60, seed = "5")
    void theSmootherGivesTheSquaresOfEveryWhitenedStep(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ArimaProcess undifferenced =
                ArimaProcess.of(ModelSpec.parse("(2 0 1)"), 1).withCoefficients(0.5, 0.2, -0.9);
        ArimaFilter filter = ArimaFilter.of(
                random.nextBoolean() ? PROCESS : undifferenced, random.nextInt(4) > 0 ? gappy(random) : new double[60]);
        double[] decays = {0, 0.7, 1};

        double[][] precisions = filter.stepPrecisions(decays);

        for (int k = 0; k < decays.length; k++) {
            for (int start = 0; start < 60; start++) {
                double[] step = new double[60];
                for (int t = start; t < step.length; t++) {
                    step[t] = Math.pow(decays[k], t - start);
                }
                double[] whitened = filter.whiten(step);
                assertThat(precisions[k][start]).isCloseTo(LeastSquares.dot(whitened, whitened), within(1e-9));
            }
        }
    }

    @Property(tries = 50, seed = "6")
    void manyColumnsWithGapsAreWhitenedAsEachIsAlone(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ArimaFilter filter = ArimaFilter.of(PROCESS, gappy(random));
        double[][] columns = new double[9][];
        Arrays.setAll(columns, c -> random.doubles(60).toArray());
        double[][] whitened = filter.whitenAll(columns);
        for (int c = 0; c < columns.length; c++) {
            assertThat(whitened[c]).containsExactly(filter.whiten(columns[c]), within(1e-10));
        }
    }
}
