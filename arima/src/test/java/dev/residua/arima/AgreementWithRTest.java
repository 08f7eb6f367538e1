package dev.residua.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from R 4.2's {@code arima}, with {@code reltol} 1e-13 or less. */
class AgreementWithRTest {
    private static FittedModel fit(TimeSeries series, String model) {
        return new ArimaEstimator().fit(series, ModelSpec.parse(model));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            air-passengers | (0 1 1)(0 1 1) log | 244.696487 | 0.00134809911 | ma1 -0.40182 0.08964, sma1 -0.55694 0.07311
            sunspots | (9 0 0) sqrt ar3=0 ar4=0 ar5=0 ar6=0 ar7=0 ar8=0 | -386.915687 | 1.11814811 | ar1 1.24486 0.04678, ar2 -0.52195 0.04737, ar9 0.19239 0.02739, mean 6.22868 0.71317
            nile | (0 1 1) | -632.545625 | 20599.8673 | ma1 -0.73294 0.11432
            lake-huron | (1 0 1) | -103.245261 | 0.474939845 | ar1 0.7449 0.07765, ma1 0.32059 0.11353, mean 579.05545 0.3501
            uk-gas | (1 1 1)(0 1 1) log | 86.7771724 | 0.0106126827 | ar1 -0.20322 0.10522, ma1 -0.88678 0.05239, sma1 -0.20267 0.10424
            presidents | (1 0 0) | -416.892273 | 85.4686396 | ar1 0.82415 0.05546, mean 56.15042 4.64313
            uk-driver-deaths | (2 0 0)(1 1 0) log | 172.580574 | 0.00844331255 | ar1 0.37738 0.06996, ar2 0.33694 0.07039, sar1 -0.45895 0.06773
            """)
    void maximumLikelihood(String data, String model, double logLikelihood, double sigma2, String coefficients) {
        FittedModel fit = fit(Data.example(data), model);
        assertThat(fit.converged()).isTrue();
        assertThat(fit.isOnBoundary()).isFalse();
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-4));
        assertThat(fit.sigma2()).isCloseTo(sigma2, withinPercentage(0.01));
        assertCoefficients(fit, coefficients);
    }

    @Test
    void driftAboutAStationaryLevel() {
        FittedModel fit = fit(Data.example("lake-huron"), "(2 0 0) drift");
        assertThat(fit.logLikelihood()).isCloseTo(-101.1982672, within(1e-5));
        assertCoefficients(
                fit,
                "ar1 1.004818 0.097611, ar2 -0.291302 0.100365, mean 580.091544 0.463636, drift -0.0215681 0.0080997");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "drift"})
    void aConstantInADifferencedModelIsTheMeanOfTheDifferences(String constant) {
        FittedModel fit = fit(Data.example("nile"), "(1 1 0) " + constant);
        assertThat(fit.logLikelihood()).isCloseTo(-638.6728833, within(1e-5));
        assertThat(fit.estimate(constant).orElseThrow()).isCloseTo(-4.05165, within(0.01));
    }

    @Test
    void aFixedCoefficientThatAloneIsNotStationary() {
        FittedModel fit = fit(Data.example("lake-huron"), "(2 0 0) ar1=1.2");
        assertThat(fit.logLikelihood()).isCloseTo(-104.8897396, within(1e-5));
        assertThat(fit.residuals().fittedParameters()).isEqualTo(1);
    }

    /** arima(presidents[-1], c(0, 1, 1), kappa = 1e10), which uses every observation as we do. */
    @Test
    void gapsInADifferencedModel() {
        FittedModel fit = fit(Data.example("presidents"), "(0 1 1)");
        assertThat(fit.logLikelihood()).isCloseTo(-415.14359784, within(1e-4));
        assertThat(fit.estimate("ma1").orElseThrow()).isCloseTo(-0.1932529, within(1e-4));
        assertThat(fit.forecast(3).point(3)).isCloseTo(24.06154485, within(1e-3));
        assertThat(fit.forecast(3).transformedStandardError(3)).isCloseTo(14.320550468, within(1e-3));
    }

    @Test
    void conditionalLeastSquares() {
        FittedModel airline = fit(Data.example("air-passengers"), "(1 1 1)(0 1 1) log css");
        assertThat(airline.estimate("ar1").orElseThrow()).isCloseTo(0.2702778, within(1e-3));
        assertThat(airline.estimate("sma1").orElseThrow()).isCloseTo(-0.5640685, within(1e-4));
        assertThat(airline.sigma2()).isCloseTo(0.001390346127, withinPercentage(1e-4));
        FittedModel lake = fit(Data.example("lake-huron"), "(2 0 0) css");
        assertThat(lake.estimate("mean").orElseThrow()).isCloseTo(578.8937149, within(1e-3));
        assertThat(lake.sigma2()).isCloseTo(0.4539659437, withinPercentage(1e-4));
        assertThat(lake.residuals().count()).isEqualTo(96);
    }

    @Test
    void tsaysConditionalFit() {
        FittedModel fit = fit(Data.restricted("air-miles"), "(0 1 2)(0 1 1) log css");
        assertThat(fit.process().coefficients(ArmaFactor.MA))
                .containsExactly(new double[] {-0.2866, -0.2100}, within(2e-4));
        assertThat(fit.estimate("sma1").orElseThrow()).isCloseTo(-0.7116, within(2e-4));
        assertThat(Math.sqrt(fit.sigma2())).isCloseTo(0.06089, within(1e-5));
    }

    /** The reference holds, for each M3 series, the higher of R's and JDemetra+'s log-likelihoods. */
    @ParameterizedTest
    @CsvSource({"(0 1 1)(0 1 1) log, 1", "(2 1 2)(0 1 1) log, 2"})
    void reachesThePeersBestMaximum(String model, int column) {
        Map<String, List<String[]>> rows = Data.rows(Data.shared("data/restricted/m3-monthly.csv")).stream()
                .collect(Collectors.groupingBy(row -> row[0]));
        List<String[]> best = Data.rows(Data.shared("reference/m3-best-likelihood.csv"));
        long misses = best.stream()
                .filter(peer -> {
                    double[] values = rows.get(peer[0]).stream()
                            .mapToDouble(row -> Double.parseDouble(row[2]))
                            .toArray();
                    return fit(TimeSeries.of(values).withPeriod(12), model).logLikelihood()
                            < Double.parseDouble(peer[column]) - 0.1;
                })
                .count();
        assertThat(misses).isLessThanOrEqualTo(best.size() / 50);
    }

    private static void assertCoefficients(FittedModel fit, String expected) {
        for (String entry : expected.split(", ")) {
            String[] parts = entry.split(" ");
            double error = Double.parseDouble(parts[2]);
            Coefficient coefficient = fit.coefficient(parts[0]).orElseThrow();
            assertThat(coefficient.estimate()).as(entry).isCloseTo(Double.parseDouble(parts[1]), within(0.005 * error));
            assertThat(coefficient.standardError().orElseThrow()).as(entry).isCloseTo(error, withinPercentage(0.5));
        }
    }
}
