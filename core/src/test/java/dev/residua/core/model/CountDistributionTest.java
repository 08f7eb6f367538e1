package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.residua.core.series.TimeSeries;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountDistributionTest {
    /** From R's dnbinom, pnbinom and qnbinom, or dpois, ppois and qpois. */
    @ParameterizedTest
    @CsvSource({
        "1.4, 9, 7, -4.37647477768, 0.953714293948, 0.00292784580366, 0, 10",
        "3, 3, 6, -2.98757748, 0.966491464691, 3.57155163395e-09, 0, 7",
        "250, 900, 310, -6.26990925008, 0.972914312615, 9.40763602768e-49, 194, 312",
        "80, 80, 98, -5.1004753214, 0.977967364266, 1.80781972422e-75, 63, 98"
    })
    void agreesWithR(
            double mean, double variance, int count, double log, double atMost, double farTail, int lower, int upper) {
        CountDistribution distribution = new CountDistribution(mean, variance);

        assertEquals(log, distribution.logProbability(count), 1e-8);
        assertEquals(atMost, distribution.atMost(count), 1e-9);
        assertEquals(1, distribution.atLeast(3 * count) / farTail, 1e-7);
        assertEquals(lower, distribution.quantile(0.025));
        assertEquals(upper, distribution.quantile(0.975));
    }

    @Test
    void theDispersionAndTheLikelihoodAreThoseOfGlmNb() {
        TimeSeries series = TimeSeries.of(0, 0, 3, 0, 1, 0, 0, 7, 2, 0, 0, 0, 1, 4, 0, 0, 0, 2, 0, 9, 0, 1, 0, 0);
        ModelSpec spec = ModelSpec.parse("(0 0 0) shocks=counts");
        FittedModel model =
                FittedModel.builder(series, spec).coefficient("mean", 1.25).build();
        FittedModel poisson = FittedModel.builder(series, spec.withFixed("dispersion", 0))
                .coefficient("mean", 1.25)
                .build();

        // MASS::glm.nb gives theta = 0.28337, and the dispersion is the mean over it.
        assertEquals(4.41126, model.estimate("dispersion").orElseThrow(), 0.05);
        assertEquals(-34.26450, model.logLikelihood(), 1e-3);
        assertEquals(-50.98878996, poisson.logLikelihood(), 1e-7);
    }

    @Test
    void eachQuantileResidualLiesWithinTheStepOfItsCount() {
        TimeSeries series = TimeSeries.of(0, 2, 1, 0, 5, 1, 3, 0, 2, 1);
        FittedModel model = FittedModel.builder(series, ModelSpec.parse("(0 0 0) shocks=counts dispersion=0"))
                .coefficient("mean", 1.5)
                .build();
        PoissonDistribution poisson = new PoissonDistribution(1.5);

        for (int t = 0; t < series.length(); t++) {
            double score = model.residuals().asSeries().value(t) / Math.sqrt(model.sigma2());
            int count = (int) series.value(t);
            assertThat(new NormalDistribution().cumulativeProbability(score))
                    .isBetween(poisson.cumulativeProbability(count - 1), poisson.cumulativeProbability(count));
        }
    }
}
