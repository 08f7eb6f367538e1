package dev.residua.whiteness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.testkit.Services;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BehaviourTest {
    @Test
    void providesEveryCheck() {
        assertThat(Services.verify(LjungBox.class))
                .containsExactlyInAnyOrder(
                        "residual-acf",
                        "residual-pacf",
                        "ljung-box",
                        "box-pierce",
                        "li-mcleod",
                        "mcleod-li",
                        "cumulative-periodogram",
                        "durbin-watson",
                        "qs",
                        "friedman",
                        "spectrum-peaks",
                        "zero-mean",
                        "monti",
                        "weighted-ljung-box",
                        "generalized-variance",
                        "robust-portmanteau",
                        "breusch-godfrey",
                        "runs",
                        "turning-points");
    }

    @Test
    void sunspotsPassLiMcLeodAsInHipelAndMcLeod() {
        CheckContext context = Data.fit(Data.example("sunspots"), "(9 0 0) sqrt ar3=0 ar4=0 ar5=0 ar6=0 ar7=0 ar8=0");
        CheckResult result = LiMcLeod.withDefaults().withLags(25).run(context);
        assertThat(result.degreesOfFreedom()).hasValue(22);
        assertThat(result.status(0.05)).isEqualTo(Status.PASS);
    }

    @Test
    void stLawrencePassesLiMcLeodAsInHipelAndMcLeod() {
        CheckResult result =
                LiMcLeod.withDefaults().withLags(20).run(Data.fit(Data.restricted("st-lawrence"), "(3 0 0) ar2=0"));
        assertThat(result.degreesOfFreedom()).hasValue(18);
        assertThat(result.status(0.05)).isEqualTo(Status.PASS);
    }

    @Test
    void aMissedTermIsNamed() {
        assertThat(advice(new ResidualAcf(), Data.simulate("(1 0 1)", 1, 2000, 1, 0.6, 0.6), "(1 0 0)"))
                .isEqualTo(ModelSpec.parse("(1 0 1)"));
        assertThat(advice(new LjungBox(), Data.simulate("(2 0 0)", 1, 2000, 2, 1.2, -0.6), "(1 0 0)"))
                .isEqualTo(ModelSpec.parse("(2 0 0)"));
        assertThat(advice(new Qs(), Data.simulate("(1 0 0)(1 0 0)", 12, 2000, 3, 0.5, 0.6), "(1 0 0)"))
                .isEqualTo(ModelSpec.parse("(1 0 0)(1 0 0)"));
        assertThat(advice(new ResidualPacf(), Data.simulate("(5 0 0)", 1, 2000, 4, 0, 0, 0, 0, 0.6), "(0 0 0)"))
                .isEqualTo(ModelSpec.parse("(5 0 0) ar1=0 ar2=0 ar3=0 ar4=0"));
    }

    @Test
    void aFixedSeasonalPatternSuggestsSeasonalRegressors() {
        assertThat(advice(new Friedman(), TimeSeries.of(Data.growth()).withPeriod(12), "(0 0 0)")
                        .regressors())
                .containsExactly(Regressor.seasonal());
    }

    @Test
    void aBiasSuggestsADriftAndAFittedOneIsNotTested() {
        double[] walk = Data.simulate("(0 1 0)", 1, 100, 1).values();
        TimeSeries rising = TimeSeries.of(
                IntStream.range(0, walk.length).mapToDouble(t -> walk[t] + t).toArray());
        assertThat(advice(new ZeroMean(), rising, "(0 1 0)")).isEqualTo(ModelSpec.parse("(0 1 0) drift"));
        assertThat(new ZeroMean().run(Data.fit(rising, "(0 1 0) drift")).isSkipped())
                .isTrue();
    }

    @Test
    void ljungBoxListsItsFailingLags() {
        double[] values = Data.simulate("(0 0 0)(1 0 0)", 4, 400, 1, 0.8).values();
        CheckResult result =
                new LjungBox().run(Residuals.of(values).withPeriod(4).withFittedParameters(3));
        assertThat(result.tables().get(0).cell(2, "pValue")).isEmpty();
        assertThat(result.tables().get(1).cell(0, "lags")).contains("4-8");
        assertThat(result.tables().get(1).cell(0, "seasonalLags")).contains("4, 8");
    }

    @Test
    void theAcfChartIsFeaturedAndMarksItsLags() {
        Chart chart = new ResidualAcf()
                .run(Residuals.of(Data.growth()).withPeriod(12))
                .charts()
                .get(0);
        assertThat(chart.isFeatured()).isTrue();
        assertThat(chart.markers()).extracting(Chart.Marker::x).containsExactly(1.0, 12.0, 24.0);
        assertThat(chart.layers().get(0).upper()[0]).isCloseTo(1.959964 / Math.sqrt(143), within(1e-6));
    }

    @Test
    void noPValueWhereFittingLeavesNoNullDistribution() {
        Residuals residuals = Residuals.of(Data.noise(50, 1)).withFittedParameters(2);
        assertThat(LjungBox.withDefaults().withLags(2).run(residuals).status(0.05))
                .isEqualTo(Status.INFO);
        assertThat(new DurbinWatson().run(residuals).status(0.05)).isEqualTo(Status.INFO);
    }

    @Test
    void lagsOutOfRangeAreRefusedOrSkipped() {
        assertThatThrownBy(() -> new Monti().withOption(OptionValue.of("lags", "0")))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining("from 1 to 5000");
        assertThatThrownBy(() -> new Monti().withOption(OptionValue.of("lag", "3")))
                .hasMessageContaining("unknown option");
        assertThat(new Monti().withLags(50).run(Residuals.of(Data.noise(50, 1))).finding())
                .contains("more residuals than its 50 lags");
    }

    private static ModelSpec advice(DiagnosticCheck check, TimeSeries series, String model) {
        CheckResult result = check.run(Data.fit(series, model));
        assertThat(result.status(0.001)).isEqualTo(Status.FAIL);
        return result.remedies().get(0).model().orElseThrow();
    }
}
