package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of a regression, and the regressors that they advise, as the command's user meets them. */
class RegressionChecksTest {
    private static final int MONTHS = 120;
    private static final String CURVES = "\"heat,square[heat],knot[heat:18],log[price],change[price:2015-01]\"";

    @TempDir
    Path folder;

    /** Sales follow the heat. The last row has only the future of the columns, and rain begins late. */
    private static String shop() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("date,sales,heat,price,rain,note\n");
        for (int t = 0; t < MONTHS; t++) {
            double heat = 18 + 5 * random.nextGaussian();
            String rain = t < 5 ? "" : Double.toString(random.nextDouble());
            rows.append(YearMonth.of(2010, 1).plusMonths(t) + "," + (50 + heat + random.nextGaussian()) + "," + heat
                    + "," + (1 + random.nextDouble()) + "," + rain + ",open\n");
        }
        return rows.append("2020-01,,25,2,0.5,open\n").toString();
    }

    private static String unrelatedWalks() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("value,x\n");
        double value = 0;
        double x = 0;
        for (int t = 0; t < 100; t++) {
            value += 1 + random.nextGaussian();
            x += 1 + random.nextGaussian();
            rows.append(value + "," + x + "\n");
        }
        return rows.toString();
    }

    @Test
    void theCaveatFollowsTheVerdict() {
        String line = "check - --order 0,0,0 --regressors x --replicates 0";
        assertThat(Run.piping(unrelatedWalks(), line).out())
                .containsSubsequence("warn  Do not rely on the", "1. Differencing", "Std. error");
        JsonNode report = Run.piping(unrelatedWalks(), line + " --format json").json();
        assertThat(report.at("/model/warnings/0").asText()).startsWith("Do not rely on the");
        assertThat(report.at("/advice/0/check").asText()).isEqualTo("spurious-regression");
    }

    @Test
    void theCaveatReachesAForecastAndABatch() {
        String model = " - --column value --order 0,0,0 --regressors x";
        assertThat(Run.piping(unrelatedWalks() + ",101\n", "forecast" + model + " --format json")
                        .out())
                .contains("Do not rely on the");
        String batch = "shop," + unrelatedWalks().strip().replace("\n", "\na,");
        assertThat(Run.piping(batch, "check" + model + " --by shop --replicates 0")
                        .out())
                .contains("spurious-regression doubts the coefficients");
    }

    @Test
    void otherColumnsAreReadOnRequestAndCostNoRows() {
        String line = "check - --column sales --order 0,0,0 --replicates 0 --format json";
        assertThat(Run.piping(shop(), line).out()).doesNotContain("omitted-column");
        Run run = Run.piping(shop(), line + " --checks omitted-column");
        assertThat(run.check("omitted-column").get("finding").asText())
                .matches("The best of 2 columns is heat, .*1 more could not be tried.");
        assertThat(run.json().at("/advice/0/options").asText()).isEqualTo("--regressors heat");
        assertThat(run.json().at("/series/n").asInt()).isEqualTo(MONTHS);
    }

    /** A knot below every value is the column plus a constant, so the two models are one. */
    @ParameterizedTest
    @CsvSource({"lag[heat:2], knot[lag%5Bheat%3A2%5D:-9], 3", "rain, knot[rain:-9], 1"})
    void aCurveLacksTheSameValuesAsItsColumn(String column, String curve, int horizon) {
        String rows = shop().replaceFirst("(2015-01,.*,)[^,]+,open", "$1,open");
        String options = " - --column sales --order 0,0,0 --format json --regressors ";
        JsonNode plain =
                Run.piping(rows, "check" + options + column + Run.QUICK).json();
        JsonNode curved =
                Run.piping(rows, "check" + options + curve + Run.QUICK).json();
        assertThat(curved.at("/model/logLikelihood").asDouble())
                .isCloseTo(plain.at("/model/logLikelihood").asDouble(), within(1e-6));
        assertThat(curved.at("/model/warnings")).isEqualTo(plain.at("/model/warnings"));
        Run run = Run.piping(rows, "forecast" + options.replace("json", "csv") + curve + " --no-check");
        assertThat(run.out().lines()).as(run.err()).hasSize(1 + horizon);
    }

    @Test
    void aSavedModelForecastsFromTheFutureOfItsColumns() {
        Path saved = folder.resolve("model.json");
        JsonNode coefficients = Run.piping(
                        shop(),
                        "check - --column sales --order 0,0,0 --format json --regressors " + CURVES + Run.QUICK
                                + " --save " + saved)
                .json()
                .at("/model/coefficients");
        double[] future = {1, 25, 25 * 25, 25 - 18, Math.log(2), 2};
        double expected = 0;
        for (int j = 0; j < future.length; j++) {
            expected += future[j] * coefficients.get(j).get("estimate").asDouble();
        }
        Run run = Run.piping(shop(), "forecast - --column sales --no-check --format csv --load " + saved);
        assertThat(run.out().lines()).as(run.err()).hasSize(2);
        String[] titles = run.out().lines().findFirst().orElseThrow().split(",");
        String[] cells = run.out().lines().skip(1).findFirst().orElseThrow().split(",");
        assertThat(Double.parseDouble(cells[List.of(titles).indexOf("forecast")]))
                .isCloseTo(expected, within(1e-6));
    }
}
