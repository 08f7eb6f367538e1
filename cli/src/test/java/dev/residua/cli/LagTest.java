package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import dev.residua.overfitting.ModelComparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sales follow the price of a month before. The first price is far out, so that a value invented from it shows. */
class LagTest {
    private static final Path FILES = Path.of("src/test/resources/dev/residua/cli/lags");
    private static final Path SALES = FILES.resolve("sales.csv");
    private static final String MODEL = " --column sales --order 0,0,0 --regressors ";
    private static final String JSON = Run.QUICK + " --format json";
    private static final Diagnostics DIAGNOSTICS = Diagnostics.discover();

    @TempDir
    Path folder;

    private static TimeSeries sales() throws IOException {
        return SeriesReader.withDefaults()
                .withColumns("sales")
                .withCovariates("price")
                .read(SALES);
    }

    private static double price(int index) throws IOException {
        return sales().covariate("price").orElseThrow()[index];
    }

    private static SimpleRegression leastSquares(int from, int... skipped) throws IOException {
        TimeSeries sales = sales();
        double[] prices = sales.covariate("price").orElseThrow();
        SimpleRegression line = new SimpleRegression();
        IntStream.range(from, sales.length())
                .filter(t -> IntStream.of(skipped).noneMatch(each -> each == t))
                .forEach(t -> line.addData(prices[t - 1], sales.value(t)));
        return line;
    }

    private static void assertIs(SimpleRegression line, int observations, double sigma2) {
        assertThat(observations).isEqualTo(line.getN());
        assertThat(sigma2).isCloseTo(line.getSumSquaredErrors() / observations, within(1e-9));
    }

    private static void assertIs(SimpleRegression line, Run run) {
        JsonNode model = run.json().get("model");
        assertIs(
                line,
                model.get("effectiveObservations").asInt(),
                model.get("sigma2").asDouble());
    }

    private static String rows(int from, int to) throws IOException {
        List<String> lines = Files.readAllLines(SALES);
        return lines.get(0) + "\n" + String.join("\n", lines.subList(from + 1, to + 1)) + "\n";
    }

    private static double firstForecast(Run run) {
        return Double.parseDouble(run.out().lines().toList().get(1).split(",", -1)[2]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"price_lag1", "lag[price:1]"})
    void isLeastSquaresOnTheRowsThatHaveALaggedValue(String lag) throws IOException {
        Run run = Run.of("check " + SALES + MODEL + lag + JSON);
        assertIs(leastSquares(1), run);
        assertThat(run.out()).containsAnyOf(lag + " has no value at 2020-01", lag + "' has no value before 2020-02");
        assertIs(leastSquares(6), Run.of("check " + SALES + MODEL + lag + " --span 2020-07.." + JSON));
        String withGap = rows(0, 40).replaceFirst("2020-11,.*\n", "");
        assertIs(leastSquares(1, 10, 11), Run.piping(withGap, "check -" + MODEL + lag + JSON));
        FittedModel model = DIAGNOSTICS.estimator().fit(sales(), ModelSpec.parse("(0 0 0) " + lag));
        assertIs(leastSquares(1), model.effectiveObservations(), model.sigma2());
        assertThat(firstForecast(Run.of("forecast " + SALES + MODEL + lag + " --no-check --format csv")))
                .isCloseTo(leastSquares(1).predict(price(39)), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"price_lag2", "lag[price:2]"})
    void forecastsAsFarAheadAsItLooksBackAndNamesAMissingValue(String lag) throws IOException {
        assertThat(Run.of("forecast " + SALES + MODEL + lag + " --no-check --format csv")
                        .out())
                .hasLineCount(3);
        Run lacking = Run.piping(rows(0, 40).replaceFirst("(2020-11,.*,).*", "$1"), "check -" + MODEL + lag);
        assertThat(lacking.status()).isZero();
        assertThat(lacking.out().replaceAll("\\s+", " ")).contains(lag + " has no value at");
    }

    /** An additive outlier takes its row out of the regression. */
    @Test
    void positionsCountFromTheFirstRowThatIsRead() throws IOException {
        assertThat(squaredErrors("price_lag1,AO9")).isCloseTo(leastSquares(1, 9).getSumSquaredErrors(), within(1e-7));
        assertThat(squaredErrors("lag[price:1],AO9"))
                .isCloseTo(leastSquares(1, 8).getSumSquaredErrors(), within(1e-7));
    }

    @Test
    void aLagOfALagIsALongerLag() {
        assertThat(squaredErrors("price_lag1,lag[price_lag1:1]"))
                .isCloseTo(squaredErrors("price_lag1,price_lag2"), within(1e-7));
    }

    @Test
    void anAddedLagReachesIntoTheRowsThatWereSkipped() throws IOException {
        TimeSeries cut = SeriesReader.withDefaults()
                .withColumns("sales")
                .withCovariates("price_lag3")
                .withLagSources()
                .read(SALES);
        TimeSeries prepared = ModelSpec.parse("(0 0 0) price_lag3 lag[price:1]").prepare(cut);
        assertThat(prepared.observedCount()).isEqualTo(37);
        assertThat(prepared.covariate("lag[price:1]").orElseThrow()[0]).isEqualTo(price(2));
    }

    private static double squaredErrors(String regressors) {
        JsonNode model =
                Run.of("check " + SALES + MODEL + regressors + JSON).json().get("model");
        return model.get("sigma2").asDouble()
                * model.get("effectiveObservations").asInt();
    }

    @Test
    void modelsAreComparedOnTheRowsThatAllPredict() throws IOException {
        List<FittedModel> models = ModelComparison.of(DIAGNOSTICS.withReplicates(0))
                .run(sales(), List.of(ModelSpec.parse("(0 0 0) price"), ModelSpec.parse("(0 0 0) price lag[price:3]")))
                .models();
        assertThat(models).extracting(FittedModel::effectiveObservations).containsExactly(37, 37);
    }

    @Test
    void improveSaysWhenADroppedLagLeavesRowsOut() {
        String improve = " --checks coefficient-significance,regressor-lags --replicates 0 --format json";
        assertThat(Run.of("improve " + SALES + MODEL + "price_lag1" + improve).out())
                .doesNotContain("dropped a lagged regressor");
        assertThat(Run.of("improve " + SALES + MODEL + "lag[price:3]" + improve).out())
                .contains("dropped a lagged regressor");
    }

    @Test
    void theCheckAdvisesTheLagThatIsMissing() {
        Run run = Run.of("check " + SALES + MODEL + "price --checks regressor-lags --replicates 0 --format json");
        assertThat(run.json().at("/advice/0/options").asText()).contains("lag[price:1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"suffix-1.1", "bracket-1.1", "price_lag1", "lag[price:1]"})
    void aSavedModelJudgesEveryNewValueAndForecasts(String kind) throws IOException {
        Path saved = kind.endsWith("1.1") ? FILES.resolve(kind + ".model.json") : folder.resolve("model.json");
        if (!kind.endsWith("1.1")) {
            Run.piping(rows(0, 36), "check -" + MODEL + kind + Run.QUICK + " --save " + saved);
        }
        JsonNode stored = new ObjectMapper().readTree(saved.toFile()).findValue("coefficients");
        double expected =
                stored.at("/0/estimate").asDouble() + stored.at("/1/estimate").asDouble() * price(39);
        String load = " - --column sales --load " + saved;
        for (int from : new int[] {0, 1, 20, 36}) {
            JsonNode values = Run.piping(rows(from, 40), "monitor" + load + " --format json")
                    .json()
                    .get("values");
            assertThat(values.get("newValues").asInt()).isEqualTo(4);
            assertThat(values.get("revisedValues").asInt()).isZero();
            assertThat(firstForecast(Run.piping(rows(from, 40), "forecast" + load + " --no-check --format csv")))
                    .isCloseTo(expected, within(1e-4));
        }
        assertThat(Run.piping(rows(37, 40), "monitor" + load + " --format json").out())
                .contains("2023-02 cannot be judged");
    }

    @Test
    void aModelWithoutDatesFindsItsPlaceInTheWholeFile() throws IOException {
        String undated = rows(0, 40).lines().map(line -> line.split(",", 2)[1]).collect(Collectors.joining("\n"));
        JsonNode values = Run.piping(
                        undated,
                        "monitor - --column sales --format json --load " + FILES.resolve("undated-1.1.model.json"))
                .json()
                .get("values");
        assertThat(values.get("newValues").asInt()).isEqualTo(4);
        assertThat(values.get("revisedValues").asInt()).isZero();
        Run check =
                Run.piping(undated, "check - --column sales --load " + FILES.resolve("undated-1.1.model.json") + JSON);
        assertThat(check.json().at("/series/n").asInt()).isEqualTo(39);
    }
}
