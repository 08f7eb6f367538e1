package dev.residua.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.check.CheckContext;
import dev.residua.core.series.Residuals;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PowerTest {
    private static final int LONG = 200_000;

    @Test
    void passesACheckThatSeesTheFaultAndFailsOneThatIsBlindToIt() {
        CheckKit kit = CheckKit.of(Checks.ljungBox(6, true)).withReplicates(200);
        kit.verifyPower(Alternative.missedMa(0.5), 0.9);
        kit.withRefit(Checks.AR1_ESTIMATOR).verifyPower(Alternative.missedMa(0.8), 0.9);
        assertThatThrownBy(() -> kit.verifyPower(Alternative.skewed(2), 0.5))
                .hasMessageContaining("sample finds chi-squared shocks");
    }

    @Test
    void measuresThePowerThatTheoryGives() {
        // R: power.t.test(n = 50, delta = 0.3, type = "one.sample", strict = TRUE)
        Alternative shifted = Alternative.ofContexts(
                "a mean",
                (n, random) -> CheckContext.of(Residuals.of(DoubleStream.generate(() -> random.nextGaussian(0.3, 1))
                        .limit(n)
                        .toArray())));
        Rates rates = CheckKit.of(Checks.withP(Checks::meanP)).withLength(50).measurePower(shifted);
        assertThat(rates.objectionRate()).isCloseTo(0.5476, within(0.04));
        assertThat(rates.rejectionRate(0.05).orElseThrow()).isCloseTo(rates.objectionRate(), within(1e-12));
    }

    @Test
    void alternativesHaveTheirTheoreticalMoments() {
        assertThat(draw(Alternative.missedMa(0.5)).autocorrelations(1)[1]).isCloseTo(0.4, within(0.01));
        assertThat(draw(Alternative.missedSeasonal(0.5)).autocorrelations(4)[4]).isCloseTo(0.4, within(0.01));
        assertThat(draw(Alternative.arch(0.2)).squaredAutocorrelations(1)[1]).isCloseTo(0.2, within(0.02));
        assertThat(draw(Alternative.skewed(8)).skewness()).isCloseTo(1, within(0.05));
        assertThat(draw(Alternative.heavyTails(16)).excessKurtosis()).isCloseTo(0.5, within(0.1));
        assertThat(draw(Alternative.levelShift(2)).mean()).isCloseTo(1, within(0.01));
        assertThat(draw(Alternative.outlier(50)).residuals().values()[LONG / 2]).isCloseTo(50, within(5.0));
        assertVariance(Alternative.nonlinear(0.5), 1.25);
        assertVariance(Alternative.varianceBreak(2), 2.5);
        assertVariance(Alternative.varianceTrend(2), 3 / Math.log(4));
        assertVariance(Alternative.seasonalVariance(3), 3);
        assertVariance(Alternative.varianceWithLevel(0.3), Math.exp(0.18));
    }

    private static void assertVariance(Alternative alternative, double expected) {
        assertThat(Math.pow(draw(alternative).standardDeviation(), 2)).isCloseTo(expected, withinPercentage(3));
    }

    private static CheckContext draw(Alternative alternative) {
        Sampler sampler = new Sampler(new Setup(Checks.withP(Checks::meanP)), 4, alternative);
        return CheckContext.of(sampler.residuals(LONG, new SplittableRandom(1)));
    }
}
