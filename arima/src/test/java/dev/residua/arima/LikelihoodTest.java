package dev.residua.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

@PropertyDefaults(tries = 120)
class LikelihoodTest {
    private static final double EXACT = 1e-6;

    record Case(ModelSpec spec, int period, int length, long seed) {
        double[] coefficients() {
            SplittableRandom random = new SplittableRandom(seed);
            CoefficientSpace space = new CoefficientSpace(spec);
            double[] all = new double[space.size()];
            for (ArmaFactor factor : ArmaFactor.values()) {
                double limit = factor.isAutoregressive() ? 0.75 : 0.99;
                space.set(
                        all,
                        factor,
                        Polynomials.fromPartialAutocorrelations(random.doubles(spec.order(factor), -limit, limit)
                                .toArray()));
            }
            return all;
        }

        ArimaProcess process() {
            return ArimaProcess.of(spec, period).withCoefficients(coefficients());
        }

        /** Gaps fall anywhere but on the first value and the last two cycles, so every season is observed. */
        double[] values(double gapRate, int firstGap) {
            SplittableRandom random = new SplittableRandom(seed + 1);
            double[] y = process().simulate(length, random);
            for (int t = Math.max(1, firstGap); t < length - 2 * period - 2; t++) {
                y[t] = random.nextDouble() < gapRate ? Double.NaN : y[t];
            }
            return y;
        }

        FittedModel model(double[] y, double[] coefficients) {
            TimeSeries series = TimeSeries.of(y).withPeriod(period);
            FittedModel.Builder builder = FittedModel.builder(series, spec);
            List<String> names = spec.coefficientNames(series);
            IntStream.range(0, names.size()).forEach(i -> builder.coefficient(names.get(i), coefficients[i]));
            return builder.build();
        }
    }

    @Provide
    Arbitrary<Case> models() {
        Arbitrary<Integer> two = Arbitraries.integers().between(0, 2);
        Arbitrary<Integer> one = Arbitraries.integers().between(0, 1);
        Arbitrary<ModelSpec> specs = Combinators.combine(
                        two, two, Arbitraries.integers().between(0, 3), one, one, two)
                .as((p, d, q, sp, sd, sq) ->
                        ModelSpec.arima(p, d, q).withSeasonal(sp, sd, sq).withMean(false));
        return Combinators.combine(
                        specs,
                        Arbitraries.of(2, 4, 7, 12),
                        Arbitraries.integers().between(70, 130),
                        Arbitraries.longs())
                .as(Case::new);
    }

    @Property(seed = "1")
    void equalsTheDenseComputationWithoutGaps(@ForAll("models") Case model) {
        assertMatchesDense(model, model.values(0, 0));
    }

    @Property(seed = "2")
    void equalsTheDenseComputationWithGaps(
            @ForAll("models") Case model, @ForAll @DoubleRange(min = 0.01, max = 0.5) double rate) {
        assertMatchesDense(model, model.values(rate, model.process().differencingPolynomial().length));
    }

    /** The flat prior on a missing starting level adds a constant, so only differences are defined. */
    @Property(seed = "3")
    void differsAsTheDenseComputationDoesWithGapsAmongTheStartingLevels(@ForAll("models") Case model) {
        double[] y = model.values(0.25, 0);
        double[] zero = new double[model.coefficients().length];
        double dense = DenseLikelihood.of(model.process(), y)
                - DenseLikelihood.of(model.process().withCoefficients(zero), y);
        FittedModel ours = model.model(y, model.coefficients());
        assertThat(ours.logLikelihood() - model.model(y, zero).logLikelihood()).isCloseTo(dense, within(EXACT));
        assertThat(ours.residuals().count())
                .isEqualTo(ours.series().observedCount() - model.process().differencingPolynomial().length + 1);
    }

    @Property(seed = "4", tries = 60)
    void theFitIsAtLeastAsLikelyAsItsStart(@ForAll("models") Case model) {
        FittedModel truth = model.model(model.values(0, 0), model.coefficients());
        FittedModel fit = new ArimaEstimator().refit(truth.series(), model.spec(), truth);
        assertThat(fit.logLikelihood()).isGreaterThan(truth.logLikelihood() - EXACT);
        assertThat(fit.logLikelihood()).isFinite();
    }

    @Property(seed = "6", tries = 300)
    void equalsTheDenseComputationOnTheShortestSeries(@ForAll("models") Case longer) {
        int lost = longer.process().differencingPolynomial().length;
        Case model = new Case(longer.spec(), longer.period(), lost + 1 + longer.length() % 20, longer.seed());
        double[] y = model.values(0, 0);
        assertThat(estimatorsLikelihood(model, y)).isCloseTo(DenseLikelihood.of(model.process(), y), within(EXACT));
    }

    /** Long series reach the steady state, where the estimator switches to the plain recursion. */
    @Property(seed = "5", tries = 40)
    void theSteadyStateChangesNothing(@ForAll("models") Case shorter) {
        Case model = new Case(shorter.spec(), shorter.period(), 4000, shorter.seed());
        double[] y = model.values(0, 0);
        assertThat(estimatorsLikelihood(model, y))
                .isCloseTo(model.model(y, model.coefficients()).logLikelihood(), within(1e-4));
    }

    private static void assertMatchesDense(Case model, double[] y) {
        double dense = DenseLikelihood.of(model.process(), y);
        assertThat(model.model(y, model.coefficients()).logLikelihood()).isCloseTo(dense, within(EXACT));
        assertThat(estimatorsLikelihood(model, y)).isCloseTo(dense, within(EXACT));
    }

    private static double estimatorsLikelihood(Case model, double[] y) {
        Whitener whitener = Whitener.of(model.spec(), ArimaProcess.of(model.spec(), model.period()), y);
        double[] prepared = whitener.prepare(y);
        double[][] out = new double[2][prepared.length];
        // A whitener keeps what it can of its last call, and only what it can.
        double[] before = model.coefficients();
        if (before.length > 0) {
            before[Math.floorMod(model.seed(), before.length)] *= 0.999;
        }
        whitener.whiten(before, new double[][] {prepared}, out);
        double logDeterminant = whitener.whiten(model.coefficients(), new double[][] {prepared, prepared}, out);
        assertThat(out[1]).containsExactly(out[0], within(1e-9));
        long n = IntStream.range(0, prepared.length)
                .filter(whitener::hasResidual)
                .count();
        return -0.5 * (n * (Math.log(2 * Math.PI * LeastSquares.dot(out[0], out[0]) / n) + 1) + logDeterminant);
    }
}
