package dev.residua.whiteness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.series.Residuals;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Figures from R 4.2, where e is {@code diff(diff(log(AirPassengers)), 12)}, n is 131, r its ACF and p its PACF. */
class AgreementWithRTest {
    private static final double[] E = Data.difference(Data.growth(), 12);
    private static final Residuals RESIDUALS = Residuals.of(E).withPeriod(12).withFittedParameters(2);

    static Stream<Arguments> figures() {
        return Stream.of(
                // Box.test(e, 24, "Ljung", 2)
                arguments(new LjungBox(), 74.26518159, 1.387450913e-07),
                // Box.test(e, 24, "Box", 2)
                arguments(new BoxPierce(), 67.2491637, 1.77902964e-06),
                // Box.test(e^2, 24, "Ljung")
                arguments(new McLeodLi(), 57.84237973, 0.0001279741665),
                // Box.test(e, 24)$statistic + 24 * 25 / (2 * n)
                arguments(new LiMcLeod(), 69.53924004, 7.814582097e-07),
                // n * (n + 2) * sum(p^2 / (n - 1:24))
                arguments(new Monti(), 68.20505479, 1.263563052e-06),
                // -3 * n / 49 * log(det(toeplitz(c(1, r))))
                arguments(new GeneralizedVariance(), 60.11413054, 6.494546237e-07),
                // n * (n + 2) * sum((24:1) / 24 * r^2 / (n - 1:24)), with pgamma
                arguments(new WeightedLjungBox(), 44.6678968, 1.086121916e-08),
                // lmtest::bgtest(e ~ 1, order = 24), on 22 degrees of freedom
                arguments(new BreuschGodfrey(), 54.90714026, 0.0001224312027),
                // t.test(e)
                arguments(new ZeroMean(), 0.07261496966, 0.9422241178),
                // friedman.test(matrix(tail(e, 120), ncol = 12, byrow = TRUE))
                arguments(new Friedman(), 3.476923077, 0.982806083),
                // tseries::runs.test(factor((e > median(e))[e != median(e)]))
                arguments(new Runs(), 2.564180813, 0.01034196527),
                // (sum(diff(sign(diff(e))) != 0) - 2 * (n - 2) / 3) / sqrt((16 * n - 29) / 90)
                arguments(new TurningPoints(), 2.295322435, 0.02171465283));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void statisticAndPValue(DiagnosticCheck check, double statistic, double p) {
        CheckResult result = check.run(RESIDUALS);
        assertThat(result.statistic().orElseThrow()).isCloseTo(statistic, withinPercentage(1e-6));
        assertThat(result.pValue().orElseThrow()).isCloseTo(p, withinPercentage(1e-5));
    }

    static Stream<Arguments> statistics() {
        return Stream.of(
                // sum(diff(e)^2) / sum(e^2)
                arguments(new DurbinWatson(), 2.67622441),
                // max(abs(p) * sqrt(n * (n + 2) / (n - 1:24)))
                arguments(new ResidualPacf(), 4.098231842),
                // I <- Mod(fft(e))[2:66]^2; ks.test(head(cumsum(I) / sum(I), -1), "punif")
                arguments(new CumulativePeriodogram(), 0.2470445069),
                // With u the centred products at a lag and z = sum(u) / sqrt(sum(u^2)): max(abs(z[c(1, 2, 12)]))
                arguments(new ResidualAcf(), 3.037501969),
                // Q <- cumsum(z^2); Q[which.max(Q - (1:24) * ifelse(max(z^2) > 2.4 * log(n), 2, log(n)))]
                arguments(new RobustPortmanteau(), 8.571515839));
    }

    @ParameterizedTest
    @MethodSource("statistics")
    void statisticAlone(DiagnosticCheck check, double statistic) {
        assertThat(check.run(RESIDUALS).statistic().orElseThrow()).isCloseTo(statistic, withinPercentage(1e-6));
    }

    /** {@code friedman.test(matrix(tail(round(30 * e), 120), ncol = period, byrow = TRUE))} */
    @ParameterizedTest
    @CsvSource({"12, 2.813652413", "40, 42.84073185"})
    void friedmanWithTies(int period, double statistic) {
        Residuals tied = Residuals.of(
                        Arrays.stream(E).map(e -> Math.rint(30 * e)).toArray())
                .withPeriod(period);
        assertThat(new Friedman().run(tied).statistic().orElseThrow()).isCloseTo(statistic, within(1e-7));
    }

    /** {@code 143 * 145 * sum(acf(diff(log(AirPassengers)), 24)$acf[c(13, 25)]^2 / (143 - c(12, 24)))} */
    @Test
    void qsOnBothLags() {
        assertThat(new Qs()
                        .run(Residuals.of(Data.growth()).withPeriod(12))
                        .statistic()
                        .orElseThrow())
                .isCloseTo(206.6880748, within(1e-6));
    }
}
