package dev.residua.whiteness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.Residuals;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(
        strings = {
            "air-passengers",
            "air-passengers-td-easter",
            "air-passengers-td1-easter",
            "uk-driver-deaths-outliers"
        })
class AgreementWithX13Test {
    private final Properties x13 = new Properties();
    private final Residuals residuals;

    AgreementWithX13Test(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("x13-" + name + ".properties")) {
            x13.load(in);
        }
        residuals = Residuals.of(figures("residuals")).withPeriod(12).withFittedParameters(2);
    }

    @Test
    void ljungBox() {
        assertAgrees(LjungBox.withDefaults().withLags(12), "ljungBox12");
        assertAgrees(LjungBox.withDefaults(), "ljungBox24");
    }

    @Test
    void friedman() {
        assertAgrees(new Friedman(), "friedman");
    }

    @Test
    void durbinWatson() {
        assertThat(new DurbinWatson().run(residuals).statistic().orElseThrow())
                .isCloseTo(figures("durbinWatson")[0], within(1e-6));
    }

    @Test
    void qs() {
        CheckResult result = new Qs().run(residuals);
        assertThat(result.statistic().orElseThrow()).isCloseTo(figures("qs")[0], withinPercentage(0.3));
        assertThat(result.pValue().orElseThrow()).isCloseTo(figures("qs")[1], withinPercentage(0.3));
    }

    @Test
    void spectrumAndPeaks() {
        CheckResult result = new SpectrumPeaks().run(residuals);
        assertThat(result.charts().get(0).layers().get(1).y()).containsExactly(figures("decibels"), within(1e-3));
        double[] stars = figures("stars");
        for (int row = 0; row < stars.length; row++) {
            Table peaks = result.tables().get(0);
            assertThat((Double) peaks.cell(row, "stars").orElseThrow()).isCloseTo(stars[row], within(0.06));
            assertThat(peaks.cell(row, "significant")).contains(stars[row] >= 6);
        }
        assertThat(result.finding()).contains("has a visible peak");
    }

    private void assertAgrees(DiagnosticCheck check, String key) {
        CheckResult result = check.run(residuals);
        assertThat(new double[] {
                    result.statistic().orElseThrow(),
                    result.degreesOfFreedom().orElseThrow(),
                    result.pValue().orElseThrow()
                })
                .containsExactly(figures(key), within(1e-5));
    }

    private double[] figures(String key) {
        return Arrays.stream(x13.getProperty(key).split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
