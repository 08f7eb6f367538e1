package dev.residua.overfitting;

import static dev.residua.overfitting.Data.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Table;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverfitNeighboursTest {
    @Test
    void confirmsDemirhansAr1ForColor() {
        CheckResult result = Data.run(new OverfitNeighbours(), Data.restricted("color"), "(1 0 0)");
        Table table = result.tables().get(0);
        assertThat(table.cell(0, "term")).contains("ar2");
        assertThat(number(table, 0, "estimate")).isCloseTo(0.1005, within(1e-3));
        assertThat(number(table, 0, "standardError")).isCloseTo(0.1815, within(1e-3));
        assertThat(number(table, 1, "estimate")).isCloseTo(-0.1467, within(1e-3));
        assertThat(number(table, 1, "standardError")).isCloseTo(0.2742, within(1e-3));
        assertThat(result.status(0.05)).isEqualTo(Status.PASS);
        assertThat(result.remedies()).isEmpty();
    }

    @Test
    void leadsFromAr2ToLagNineForSunspots() {
        CheckResult result = Data.run(new OverfitNeighbours(), Data.example("sunspots"), "(2 0 0) sqrt");
        // R: arima(sqrt(y), c(9, 0, 0), fixed = c(NA, NA, rep(0, 6), NA, NA), transform.pars = FALSE)
        Table table = result.tables().get(0);
        assertThat(number(table, 2, "estimate")).isCloseTo(0.19239, within(1e-4));
        assertThat(number(table, 2, "likelihoodRatio")).isCloseTo(43.2494, within(1e-3));
        assertThat(result.status(0.05)).isEqualTo(Status.FAIL);
        assertThat(result.remedies().get(0).model())
                .contains(ModelSpec.parse("(2 0 0) sqrt").withTerm(ArmaFactor.AR, 9));
    }

    @Test
    void theCalibratedAdviceIsLagNineToo() {
        Diagnosis diagnosis = Diagnostics.discover().run(Data.example("sunspots"), ModelSpec.parse("(2 0 0) sqrt"));
        assertThat(diagnosis.verdict().level()).isEqualTo(Verdict.Level.INADEQUATE);
        assertThat(diagnosis.advice().get(0).text()).contains("ar9");
    }

    @Test
    void whittleIsNearTheExactLongAutoregression() {
        // R: 261 * log(arima(sqrt(y), c(2, 0, 0))$sigma2 / arima(sqrt(y), c(25, 0, 0))$sigma2); ours is conditional.
        CheckResult result = Data.run(new WhittleAr(), Data.example("sunspots"), "(2 0 0) sqrt");
        assertThat(result.statistic().orElseThrow()).isCloseTo(76.43, withinPercentage(10));
        assertThat(result.degreesOfFreedom()).hasValue(23);
        assertThat(Data.run(new WhittleAr().withOrder(2), Data.example("sunspots"), "(2 0 0)")
                        .isSkipped())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 1e-7, 1e-4})
    void aCoefficientNearZeroLeavesTheScoreOfLagTwo(double ar1) {
        TimeSeries series = Simulated.undated("(0 0 2)", 200, new SplittableRandom(1), 0, 0.4);
        double[] y = series.values();
        double mean = Arrays.stream(y).average().orElseThrow();
        double[] first = IntStream.range(0, y.length)
                .mapToDouble(t -> t < 1 ? 0 : y[t - 1] - mean)
                .toArray();
        double[] second = IntStream.range(0, y.length)
                .mapToDouble(t -> t < 2 ? 0 : y[t - 2] - mean)
                .toArray();
        double slope = LeastSquares.dot(first, second) / LeastSquares.dot(first, first);
        double[] products = IntStream.range(0, y.length)
                .mapToDouble(t -> (y[t] - mean) * (second[t] - slope * first[t]))
                .toArray();
        double expected = Math.pow(Arrays.stream(products).sum(), 2) / LeastSquares.dot(products, products);
        FittedModel model = FittedModel.builder(series, ModelSpec.arima(1, 0, 0))
                .coefficient("ar1", ar1)
                .coefficient("mean", mean)
                .build();
        assertThat(new OverfitNeighbours().discrepancy(CheckContext.of(model)))
                .isCloseTo(expected, withinPercentage(0.01));
        assertThat(new OverfitNeighbours().run(CheckContext.of(model)).remedies())
                .isNotEmpty();
    }

    @Test
    void offersASeasonalTermToAModelWithoutOne() {
        TimeSeries series = Simulated.monthly("(1 0 0)(0 0 1)", 240, new SplittableRandom(1), 0.5, 0.6);
        Remedy first =
                Data.run(new OverfitNeighbours(), series, "(1 0 0)").remedies().get(0);
        assertThat(first.cause()).isEqualTo(Cause.SEASONAL_TERM);
        assertThat(first.support(240).orElseThrow()).isPositive();
    }
}
