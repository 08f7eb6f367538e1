package dev.residua.outliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Status;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;
import org.junit.jupiter.api.Test;

/** Figures from X-13ARIMA-SEATS 1.1 b60 and R 4.2. */
class ReferenceTest {
    private static final OutlierSearch AS_X13 = OutlierSearch.withDefaults().withCriticalValue(3.5);

    // outlier{types=all critical=3.5}
    @Test
    void findsTheSeatBeltLaw() {
        OutlierFindings findings = AS_X13.find(Cases.driverDeaths());
        assertThat(Cases.names(findings.outliers())).containsExactly("LS170");
        Outlier shift = findings.outliers().get(0);
        assertThat(shift.estimate()).isCloseTo(-0.24502702, within(1e-4));
        // X-13 divides the squares by the 179 residuals, where we take off the 3 coefficients.
        assertThat(shift.tValue()).isCloseTo(-4.45345263 * Math.sqrt(176.0 / 179), within(5e-3));
        FittedModel model = findings.model().orElseThrow();
        assertThat(model.spec()).hasToString("(0 1 1)(0 1 1) log LS1983-02");
        assertThat(model.logLikelihood()).isCloseTo(197.058049, within(1e-3));
    }

    @Test
    void adjustsTheSeriesOnItsOriginalScale() {
        double[] observed = Cases.example("uk-driver-deaths").values();
        double[] adjusted = AS_X13.find(Cases.driverDeaths()).adjustedSeries().values();
        for (int t = 0; t < observed.length; t++) {
            assertThat(adjusted[t] / observed[t]).isCloseTo(t < 169 ? 1 : Math.exp(0.24502702), within(2e-4));
        }
    }

    @Test
    void findsTheAirMilesEventsOfTsayAndX13() {
        CheckContext context = Cases.airMiles();
        OutlierFindings findings = AS_X13.find(context);
        // X-13 also keeps LS11, whose t of 3.63 falls just below 3.5 once the 14 coefficients are allowed for.
        assertThat(Cases.names(findings.outliers()))
                .containsExactly("AO14", "TC31", "AO79", "TC79", "TC81", "AO87", "LS121", "AO124", "LS130", "AO184");
        assertThat(Cases.names(findings.nearMisses())).contains("LS11");
        assertThat(AS_X13.run(context).values().get("sigmaBefore")).isCloseTo(0.059, within(5e-4));
        assertThat(AS_X13.run(context).values().get("sigmaAfter")).isLessThan(0.033);
    }

    // arima(Nile, c(1, 0, 0), xreg = time(Nile) >= 1899, method = "ML") against the same without xreg
    @Test
    void findsTheFallOfTheNileBehindItsAutocorrelation() {
        CheckResult result = OutlierSearch.withDefaults().run(Cases.nile());
        assertThat(Cases.names(result.outliers())).containsExactly("LS29");
        assertThat(result.outliers().get(0).estimate()).isCloseTo(-249.0751, within(0.05));
        assertThat(result.status(0.001)).isEqualTo(Status.FAIL);
        Remedy remedy = result.remedies().get(0);
        assertThat(remedy.model().orElseThrow()).hasToString("(1 0 0) LS29");
        assertThat(remedy.support(100).orElseThrow()).isCloseTo(15.413181 - 1.5 * Math.log(100), within(1e-3));
    }

    // (coef(without) - coef(with)) / sqrt(diag(with$var.coef)), for arima with and without the level shift
    @Test
    void measuresInfluenceInStandardErrors() {
        CheckResult deaths = Influence.withDefaults().run(Cases.driverDeaths());
        assertThat(deaths.statistic().orElseThrow()).isCloseTo(1.4633462, within(0.03));
        assertThat(deaths.finding()).contains("LS 1983-02", "ma1");
        assertThat(deaths.status(0.05)).isEqualTo(Status.WARN);
        assertThat(Influence.withDefaults().run(Cases.nile()).statistic().orElseThrow())
                .isCloseTo(6.424875, within(0.05));
    }

    // m <- lm(Nile ~ I(time(Nile) >= 1899)); abs(mean(Nile) - coef(m)[1]) / sqrt(mean(resid(m)^2) / 28)
    @Test
    void measuresInfluenceWithoutArmaTerms() {
        CheckContext plain = Cases.nile();
        ModelEstimator estimator = plain.estimator().orElseThrow();
        FittedModel mean = estimator.fit(plain.model().orElseThrow().series(), ModelSpec.arima(0, 0, 0));

        CheckResult result = Influence.withDefaults().run(CheckContext.of(mean, estimator));

        assertThat(result.statistic().orElseThrow()).isCloseTo(7.468945, within(1e-4));
    }

    // max(abs(e)) / sqrt(mean(e^2)); 12 * coef(summary(lm(e ~ 0 + I(1 * (seq_along(e) == 6)))))[4]
    @Test
    void testsTheLargestResidual() {
        CheckResult result = BonferroniResidual.withDefaults()
                .run(Residuals.of(0.3, -1.2, 0.8, 0.1, -0.5, 4.9, Double.NaN, -0.7, 1.1, -0.2, 0.6, -0.9, 0.4));
        assertThat(result.statistic().orElseThrow()).isCloseTo(3.124655183, within(1e-8));
        assertThat(result.pValue().orElseThrow()).isCloseTo(0.000298630705, within(1e-11));
        // q <- qt(1 - 0.05 / 24, 11); q * sqrt(12 / (11 + q^2))
        assertThat(result.values().get("criticalValue")).isCloseTo(2.547853512, within(1e-6));
        assertThat(result.finding()).contains("position 6");
    }
}
