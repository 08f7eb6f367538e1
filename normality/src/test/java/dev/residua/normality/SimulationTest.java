package dev.residua.normality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckContext;
import dev.residua.testkit.Alternative;
import dev.residua.testkit.CheckKit;
import dev.residua.testkit.Services;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final Catalog CATALOG = Diagnostics.discover().catalog();
    private static final List<String> IDS = List.of(
            "skewness",
            "kurtosis",
            "geary",
            "shapiro-wilk",
            "jarque-bera",
            "dagostino-d",
            "anderson-darling",
            "blom-correlation",
            "normal-plot",
            "lilliefors",
            "dagostino-pearson",
            "doornik-hansen");

    static Stream<String> all() {
        return IDS.stream();
    }

    static Stream<String> tests() {
        return all().filter(id -> !id.equals("normal-plot"));
    }

    static Stream<String> smallSampleTests() {
        return tests().filter(id -> !id.equals("jarque-bera"));
    }

    @Test
    void declaresEveryCheck() {
        assertThat(Services.verify(Skewness.class)).isEqualTo(IDS);
    }

    @ParameterizedTest
    @MethodSource("all")
    void keepsTheContract(String id) {
        kit(id).verifyContract();
    }

    @ParameterizedTest
    @MethodSource("smallSampleTests")
    void holdsItsSizeFromItsMinimumOn(String id) {
        int least = CATALOG.check(id).info().minimumResiduals();
        // K² treats its two parts as independent, and so rejects 2% at 1% in short series.
        double allowance = id.equals("dagostino-pearson") ? 0.025 : 0.01;
        kit(id).withLengths(least, least + 30)
                .withReplicates(5000)
                .withAllowance(allowance)
                .verifyNullDistribution();
    }

    @ParameterizedTest
    @MethodSource("tests")
    void holdsItsSizeOnFittedModels(String id) {
        double allowance = id.equals("jarque-bera") ? 0.03 : 0.01;
        kit(id).withRefit().withReplicates(1000).withAllowance(allowance).verifyNullDistribution();
    }

    @ParameterizedTest
    @ValueSource(strings = {"shapiro-wilk", "blom-correlation", "lilliefors"})
    void holdsItsSizeWhereTheApproximationChanges(String id) {
        kit(id).withLengths(4000, 7000).withReplicates(500).withAllowance(0.01).verifyNullDistribution();
    }

    @ParameterizedTest
    @CsvSource({
        "kurtosis, 0.85",
        "geary, 0.85",
        "shapiro-wilk, 0.85",
        "jarque-bera, 0.85",
        "dagostino-d, 0.85",
        "anderson-darling, 0.8",
        "blom-correlation, 0.85",
        "lilliefors, 0.6",
        "dagostino-pearson, 0.85",
        "doornik-hansen, 0.85"
    })
    void findsHeavyTails(String id, double power) {
        kit(id).withLength(200).withReplicates(300).verifyPower(Alternative.heavyTails(4), power);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "skewness",
                "shapiro-wilk",
                "jarque-bera",
                "anderson-darling",
                "blom-correlation",
                "dagostino-pearson",
                "doornik-hansen"
            })
    void findsSkewness(String id) {
        kit(id).withLength(150).withReplicates(300).withRefit().verifyPower(Alternative.skewed(8), 0.9);
    }

    @Test
    void takesAMillionResiduals() {
        CheckContext normal = Data.drawn(1_000_000, RandomGenerator::nextGaussian);
        CheckContext flat = Data.drawn(1_000_000, RandomGenerator::nextDouble);
        tests().map(CATALOG::check)
                .forEach(check ->
                        assertThat(check.run(normal).pValue().orElseThrow()).isGreaterThan(1e-4));
        tests().filter(id -> !id.equals("skewness"))
                .map(CATALOG::check)
                .forEach(check ->
                        assertThat(check.run(flat).pValue().orElseThrow()).isLessThan(1e-20));
        assertThat(ShapiroWilk.withDefaults().run(normal).finding())
                .contains("the p-value comes from the Anderson-Darling test");
    }

    private static CheckKit kit(String id) {
        return CheckKit.of(CATALOG.check(id));
    }
}
