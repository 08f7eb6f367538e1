package dev.residua.testkit;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** The model that a series is simulated from, with its ARMA coefficients in the order of their names. */
record TrueModel(ModelSpec spec, List<Double> coefficients) {
    static final TrueModel AR1 = of(ModelSpec.arima(1, 0, 0), 0.5);

    /** An AR and an MA root closer than this nearly cancel, and then the model is not identified. */
    private static final double ROOTS_APART = 0.4;

    static TrueModel of(ModelSpec spec, double... coefficients) {
        ArimaProcess process = ArimaProcess.of(spec, 2).withCoefficients(coefficients);
        checkArgument(process.isStationary(), "the autoregressive coefficients are not stationary");
        return new TrueModel(spec, Arrays.stream(coefficients).boxed().toList());
    }

    /** Up to two regular terms and one difference; with seasons also a seasonal AR, or a seasonal difference and MA. */
    static Arbitrary<TrueModel> arbitrary(int period) {
        Arbitrary<TrueModel> regular = Combinators.combine(
                        Arbitraries.of("10", "01", "20", "02", "11"), Arbitraries.of(0, 1), partial(), partial())
                .as((orders, d, first, second) ->
                        regular(orders.charAt(0) - '0', d, orders.charAt(1) - '0', first, second))
                .filter(TrueModel::isIdentified);
        return period == 1
                ? regular
                : Combinators.combine(regular, Arbitraries.of(true, false), partial())
                        .as(TrueModel::withSeasonalTerm);
    }

    ArimaProcess process(int period) {
        return ArimaProcess.of(spec, period)
                .withCoefficients(coefficients.stream().mapToDouble(c -> c).toArray());
    }

    /** Returns how many observations differencing uses up. */
    int lost(int period) {
        return spec.differences() + period * spec.seasonalDifferences();
    }

    /** Any partial autocorrelations within (−1, 1) give a polynomial with its roots outside the unit circle. */
    private static Arbitrary<Double> partial() {
        return Arbitraries.integers()
                .between(-75, 75)
                .withDistribution(RandomDistribution.uniform())
                .filter(percent -> Math.abs(percent) >= 20)
                .map(percent -> percent / 100.0);
    }

    private static TrueModel regular(int p, int d, int q, double first, double second) {
        double[] partials = {first, second};
        double[] ar = Polynomials.fromPartialAutocorrelations(Arrays.copyOfRange(partials, 0, p));
        double[] ma = Polynomials.fromPartialAutocorrelations(Arrays.copyOfRange(partials, p, p + q));
        double[] coefficients = new double[p + q];
        Arrays.setAll(coefficients, i -> i < p ? -ar[i + 1] : ma[i - p + 1]);
        return of(ModelSpec.arima(p, d, q), coefficients);
    }

    private boolean isIdentified() {
        return spec.order(ArmaFactor.AR) * spec.order(ArmaFactor.MA) == 0
                || Math.abs(coefficients.get(0) + coefficients.get(1)) >= ROOTS_APART;
    }

    private TrueModel withSeasonalTerm(boolean differenced, double coefficient) {
        List<Double> all = new ArrayList<>(coefficients);
        all.add(differenced ? -Math.abs(coefficient) : coefficient);
        return new TrueModel(differenced ? spec.withSeasonal(0, 1, 1) : spec.withSeasonal(1, 0, 0), List.copyOf(all));
    }
}
