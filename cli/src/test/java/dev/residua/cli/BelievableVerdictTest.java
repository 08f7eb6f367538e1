package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdict, the advice and the automatic model, with every plugin, where they could give false comfort. */
class BelievableVerdictTest {
    private static String months(double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(t -> YearMonth.of(1950, 1).plusMonths(t) + "," + values[t])
                .collect(Collectors.joining("\n", "date,y\n", "\n"));
    }

    private static double[] simulated(String model, int n, long seed, double... coefficients) {
        return ArimaProcess.of(ModelSpec.parse(model), 12)
                .withCoefficients(coefficients)
                .simulate(n, new SplittableRandom(seed));
    }

    @Test
    void aTinyAlphaCanStillObject() {
        assertThat(Run.of("check @air-passengers --order 0,0,0 --alpha 0.00001 --checks ljung-box")
                        .out())
                .startsWith("INADEQUATE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"caution", "inadequate", "material"})
    void failOnDoesNotPassAVerdictThatLostACheck(String level, @TempDir Path folder) throws IOException {
        String line = "check @nile --order 0,0,0 --regressors LS1899 --replicates 0 --plugins \"" + folder
                + "\" --fail-on " + level;
        assertThat(Run.of(line).status()).isEqualTo(Exit.RAN);
        try (var jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("broken.jar")))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/dev.residua.core.check.DiagnosticCheck"));
            jar.write("example.Absent".getBytes(StandardCharsets.UTF_8));
        }
        Run run = Run.of(line);
        assertThat(run.out()).startsWith("ADEQUATE").contains("incomplete");
        assertThat(run.status()).isEqualTo(Exit.FAIL_ON_MET);
    }

    /** An AR coefficient of 0.06 is 8 standard errors from 0 in 20,000 values, and lowers the error by 0.06²/2 = 0.2%. */
    @Test
    void aRealButNegligibleFaultLeavesTheModelGoodEnough() {
        String table = Arrays.stream(simulated("(1 0 0)", 20_000, 1, 0.06))
                .mapToObj(Double::toString)
                .collect(Collectors.joining("\n"));
        String line = "check - --order 0,0,0 --checks ljung-box --fail-on ";
        Run run = Run.piping(table, line + "material");
        assertThat(run.out()).startsWith("INADEQUATE  The model is good enough to use.");
        assertThat(run.status()).isEqualTo(Exit.RAN);
        assertThat(Run.piping(table, line + "inadequate").status()).isEqualTo(Exit.FAIL_ON_MET);
    }

    private static JsonNode check(double[] values, String options) {
        String table = Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining("\n"));
        return Run.piping(table, "check - --replicates 0 --format json " + options)
                .json();
    }

    /** Ten shifted values are 0.5% of the series, but every forecast starts from them. */
    @Test
    void aLateFaultIsMaterialHoweverLongTheHistory() {
        double[] values = simulated("(0 0 0)", 4000, 1);
        Arrays.setAll(values, t -> t < 3990 ? values[t] : values[t] + 2.5);
        JsonNode report = check(values, "--order 0,0,0 --checks outlier-search");
        assertThat(report.at("/advice/0/gain/overall").asDouble()).isLessThan(0.01);
        assertThat(report.at("/verdict/material").asBoolean()).isTrue();
    }

    /** Twenty MA terms of ±0.08 each gain 0.08²/2 = 0.3%, and together 6%. */
    @Test
    void manySmallLagsAreMaterialTogether() {
        double[] shocks = simulated("(0 0 0)", 8020, 1);
        double[] signs =
                new SplittableRandom(2).doubles(21).map(u -> u < 0.5 ? -1 : 1).toArray();
        double[] values = IntStream.range(20, shocks.length)
                .mapToDouble(t -> shocks[t]
                        + IntStream.rangeClosed(1, 20)
                                .mapToDouble(lag -> 0.08 * signs[lag] * shocks[t - lag])
                                .sum())
                .toArray();
        JsonNode report = check(values, "--order 0,0,0 --checks ljung-box");
        assertThat(report.at("/advice/0/cause").asText()).isEqualTo("scattered-dependence");
        assertThat(report.at("/verdict/material").asBoolean()).isTrue();
    }

    @Test
    void oneWildValueCallsForNoTransform() {
        double[] values = simulated("(0 0 0)", 100, 1);
        Arrays.setAll(values, t -> values[t] + (t == 40 ? 80 : 50));
        assertThat(check(values, "--order 0,0,0").get("advice").findValuesAsText("cause"))
                .startsWith("outlier")
                .doesNotContain("transform");
        assertThat(Diagnostics.discover()
                        .withReplicates(0)
                        .improve(TimeSeries.of(values), ModelSpec.arima(0, 0, 0))
                        .model()
                        .spec())
                .hasToString("(0 0 0) AO41");
    }

    @Test
    void theGainOfATransformIsTheFallInTheErrorsThatTheUserSees() {
        String model = " @air-passengers --order 0,1,1 --seasonal 0,1,1 --format json ";
        JsonNode advice = Run.of("check" + model + "--replicates 0").json().at("/advice/0");
        assertThat(advice.get("options").asText()).isEqualTo("--transform log");
        double found = Invariants.errorReduction(
                Run.of("residuals" + model).json(),
                Run.of("residuals" + model + "--transform log").json());
        assertThat(advice.at("/gain/errorReduction").asDouble()).isCloseTo(found, within(1e-9));
    }

    @Test
    void seriesThatAreMostlyZeroGetEveryInterval() {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] sales = DoubleStream.generate(() -> random.nextInt(4) == 0 ? random.nextInt(1, 9) : 0)
                    .limit(40)
                    .toArray();
            JsonNode report = Run.piping(months(sales), "forecast - --horizon 12 --no-check --format json")
                    .json();
            Invariants.boundsAreInOrder(report, "lower95", "forecast", "upper95");
            Invariants.everySentenceHasItsNumbers(report);
        }
    }

    /** A river's spring floods make March and April wild, and by chance they then seem to follow Easter. */
    @Test
    void aWildSeasonIsSeldomTakenForEaster() {
        Diagnostics all = Diagnostics.discover();
        long withEaster = IntStream.range(0, 20)
                .mapToObj(seed -> {
                    double[] flow = simulated("(0 0 0)", 360, seed);
                    Arrays.setAll(flow, t -> t % 12 == 2 || t % 12 == 3 ? 10 + 3 * flow[t] : flow[t]);
                    return all.choose(TimeSeries.of(flow).withTimeline(Timeline.monthly(1950, 1)))
                            .model()
                            .spec();
                })
                .filter(spec -> spec.regressors().stream().anyMatch(each -> each.kind() == Regressor.Kind.EASTER))
                .count();
        // At a true rate of 5%, more than 3 in 20 have a chance of 1.6%.
        assertThat(withEaster).isLessThanOrEqualTo(3);
    }

    /** Forty values of an AR(1) with 0.8 are too few to tell it from a random walk; four hundred with 0.3 are plenty. */
    @Test
    void theReportSaysWhenTheDataCannotDecideOnADifference() {
        assertThat(undecided(40, 0.8)).isGreaterThan(10);
        assertThat(undecided(400, 0.3)).isZero();
    }

    private static long undecided(int n, double coefficient) {
        Diagnostics all = Diagnostics.discover();
        return IntStream.range(0, 20)
                .mapToObj(seed -> all.choose(TimeSeries.of(simulated("(1 0 0)", n, seed, coefficient)))
                        .notes())
                .filter(notes -> notes.stream().anyMatch(note -> note.contains("cannot decide")))
                .count();
    }

    /** Two AR terms that make a cycle look like two MA terms to a search that moves one step at a time. */
    @Test
    void theOrdersOfACycleAreMostlyFound() {
        Diagnostics all = Diagnostics.discover();
        assertThat(IntStream.range(0, 10)
                        .mapToObj(seed -> all.choose(TimeSeries.of(simulated("(2 1 0)", 200, seed, 0.8, -0.6)))
                                .model()
                                .spec())
                        .filter(spec -> spec.toString().startsWith("(2 1 0)"))
                        .count())
                .isGreaterThan(6);
    }
}
