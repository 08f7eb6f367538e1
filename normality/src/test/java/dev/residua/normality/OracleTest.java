package dev.residua.normality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OracleTest {
    private static final Catalog CATALOG = Diagnostics.discover().catalog();

    @ParameterizedTest
    @CsvFileSource(resources = "/oracles.csv")
    void agreesWithOtherSoftware(String sample, String id, double statistic, double p) {
        CheckResult result = CATALOG.check(id).run(Data.sample(sample));
        assertThat(result.statistic().orElseThrow()).isCloseTo(statistic, withinPercentage(1e-6));
        assertThat(result.pValue().orElseThrow()).isCloseTo(p, withinPercentage(1e-4));
    }

    @Test
    void reproducesX13OnItsOwnResiduals() {
        assertAsPrinted(Data.sample("x13"), -0.0119, 0.7819, 3.551);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "air-miles-outliers",
                "air-passengers-td-easter",
                "air-passengers-td1-easter",
                "uk-driver-deaths-outliers"
            })
    void reproducesX13OnItsOtherModels(String name) throws IOException {
        String json = Files.readString(Data.shared("reference/x13/" + name + ".json"));
        double[] residuals = field(json, "residuals");
        int from = residuals.length - (int) field(json, "effectiveObservations")[0];
        assertAsPrinted(
                Data.context(Arrays.copyOfRange(residuals, from, residuals.length)),
                field(json, "skewness")[0],
                field(json, "geary")[0],
                field(json, "kurtosis")[0]);
    }

    @ParameterizedTest
    @CsvSource({"x13, 0.27796346372230324", "sunspots, 0.27157734663120964", "presidents, 0.2840054071322374"})
    void dagostinoDIsAQuarterOfTheMeanDifferenceOverTheDeviation(String sample, double expected) {
        // NumPy: abs(x[:, None] - x).mean() / 4 / x.std()
        assertThat(statistic(DagostinoD.withDefaults(), Data.sample(sample))).isCloseTo(expected, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({
        "-8.99, -1.23615216307614e-19",
        "-3.03, -1.22351688520365e-03",
        "0.03, -7.17371173468605e-01",
        "1.97, -3.71238617366438",
        "5.53, -17.9499561628992",
        "8.99, -43.5371133061438",
        "9, -43.6281491133321",
        "40, -804.608442013754",
        "1000, -500007.826694812"
    })
    void theLogTailHoldsOnTheGridAndBeyond(double z, double expected) {
        // R: pnorm(z, lower.tail = FALSE, log.p = TRUE)
        assertThat(LogNormalTail.at(z)).isCloseTo(expected, within(1e-12 * Math.max(1, -expected)));
    }

    private static void assertAsPrinted(CheckContext residuals, double skewness, double geary, double kurtosis) {
        assertThat(statistic(Skewness.withDefaults(), residuals)).isCloseTo(skewness, within(5e-5));
        assertThat(statistic(Geary.withDefaults(), residuals)).isCloseTo(geary, within(5e-5));
        assertThat(Kurtosis.withDefaults().run(residuals).values().get("kurtosis"))
                .isCloseTo(kurtosis, within(5e-5));
    }

    private static double statistic(DiagnosticCheck check, CheckContext context) {
        return check.run(context).statistic().orElseThrow();
    }

    private static double[] field(String json, String name) {
        Matcher matcher = Pattern.compile("\"" + name + "\": \\[?([^]\\n]+)").matcher(json);
        assertThat(matcher.find()).isTrue();
        return Stream.of(matcher.group(1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
