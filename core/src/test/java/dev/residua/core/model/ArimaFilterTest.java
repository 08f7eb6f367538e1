package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.series.TimeSeries;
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
}
