package dev.residua.normality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublishedModelsTest {
    private static final Diagnostics NORMALITY = Diagnostics.discover().withSelection(List.of("normality"));

    @Test
    void hipelAndMcLeodsSunspotModelHasNoSkewnessOrKurtosis() {
        ModelSpec spec = ModelSpec.arima(9, 0, 0).withTransform(Transform.sqrt());
        for (int lag = 3; lag <= 8; lag++) {
            spec = spec.withFixed("ar" + lag, 0);
        }
        assertMomentsPass(fit(Data.example("sunspots"), spec));
    }

    @Test
    void theirStLawrenceModelHasNeither() {
        CheckContext model =
                fit(Data.restricted("st-lawrence"), ModelSpec.arima(3, 0, 0).withFixed("ar2", 0));
        assertMomentsPass(model);
        assertThat(Kurtosis.withDefaults().run(model).values().get("standardError"))
                .isCloseTo(0.4974, within(5e-5));
    }

    @Test
    void theOilPriceModelIsNotNormal() {
        CheckContext model =
                fit(Data.restricted("oil-price"), ModelSpec.arima(0, 1, 1).withTransform(Transform.log()));
        CheckResult result = ShapiroWilk.withDefaults().run(model);
        assertThat(result.statistic().orElseThrow()).isCloseTo(0.9690, within(5e-5));
        assertThat(result.pValue().orElseThrow()).isCloseTo(4.3e-5, within(5e-7));
        Diagnosis diagnosis = NORMALITY.run(model.model().orElseThrow());
        assertThat(diagnosis.verdict().level()).isEqualTo(Verdict.Level.CAUTION);
        assertThat(diagnosis.advice().get(0).text()).contains("heavy tails");
    }

    @Test
    void shapiroWilkIsAsPublishedForColourAndHare() {
        assertShapiroWilk(fit(Data.restricted("color"), ModelSpec.arima(1, 0, 0)), 0.97536, 0.6057);
        assertShapiroWilk(
                fit(Data.restricted("hare"), ModelSpec.arima(3, 0, 0).withTransform(Transform.sqrt())),
                0.93509,
                0.06043);
    }

    private static void assertShapiroWilk(CheckContext model, double w, double p) {
        CheckResult result = ShapiroWilk.withDefaults().run(model);
        assertThat(result.statistic().orElseThrow()).isCloseTo(w, within(1e-4));
        assertThat(result.pValue().orElseThrow()).isCloseTo(p, withinPercentage(1));
    }

    private static void assertMomentsPass(CheckContext model) {
        assertThat(Skewness.withDefaults().run(model).pValue().orElseThrow()).isGreaterThan(0.05);
        assertThat(Kurtosis.withDefaults().run(model).pValue().orElseThrow()).isGreaterThan(0.05);
    }

    private static CheckContext fit(double[] values, ModelSpec spec) {
        return CheckContext.of(NORMALITY.estimator().fit(TimeSeries.of(values), spec));
    }
}
