package dev.residua.normality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.Diagnostics;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemediesTest {
    @ParameterizedTest
    @CsvSource({"x13, 11.888, 0.67792", "sunspots, 7.999, 2.98612", "uk-gas, 2.530, 3.61504"})
    void fitsStudentsT(String sample, double degreesOfFreedom, double gain) {
        // SciPy: t.fit(z), and t.logpdf at the fit less norm.logpdf
        StudentFit fit = StudentFit.of(Data.sample(sample).standardized());
        assertThat(fit.degreesOfFreedom()).isCloseTo(degreesOfFreedom, withinPercentage(2));
        assertThat(fit.gain()).isCloseTo(gain, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({"nile, 2.35662", "presidents, 3.79964", "lake-huron, 0.44395"})
    void fitsTheSplitNormal(String sample, double gain) {
        // SciPy: minimize on the three-parameter likelihood, whose mode may also lie between two values
        assertThat(SplitNormal.gain(Data.sample(sample).sortedStandardized())).isBetween(gain - 0.05, gain + 1e-5);
    }

    @Test
    void namesTheShape() {
        assertRemedy(
                random -> random.nextGaussian() / Math.sqrt((random.nextExponential() + random.nextExponential()) / 2),
                "heavy tails",
                true);
        assertRemedy(random -> random.nextExponential() + random.nextExponential(), "skewed to the right", true);
        assertRemedy(random -> -random.nextExponential(), "skewed to the left", true);
        assertRemedy(RandomGenerator::nextDouble, "not clearly skewed", false);
    }

    @Test
    void namesBothFaultsOfUntransformedSunspots() {
        TimeSeries sunspots = TimeSeries.of(Data.example("sunspots"));
        FittedModel model = Diagnostics.discover().estimator().fit(sunspots, ModelSpec.arima(2, 0, 0));
        assertThat(Remedies.of(CheckContext.of(model)).get(0).text()).contains("heavy tails", "skewed to the right");
    }

    @Test
    void hasAFiniteGainWhenNearlyAllValuesAreEqual() {
        CheckContext context = Data.drawn(200, random -> random.nextInt(20) == 0 ? random.nextGaussian() : 0);
        assertThat(Remedies.of(context).get(0).support(200).orElseThrow())
                .isFinite()
                .isPositive();
    }

    @Test
    void fitsNothingForNormalResiduals() {
        assertThat(ShapiroWilk.withDefaults().run(Data.sample("x13")).remedies())
                .isEmpty();
    }

    private static void assertRemedy(ToDoubleFunction<RandomGenerator> draw, String words, boolean hasGain) {
        Remedy remedy =
                ShapiroWilk.withDefaults().run(Data.drawn(500, draw)).remedies().get(0);
        assertThat(remedy.cause()).isEqualTo(Cause.NON_NORMAL);
        assertThat(remedy.text()).contains(words);
        assertThat(remedy.support(500).isPresent()).isEqualTo(hasGain);
    }
}
