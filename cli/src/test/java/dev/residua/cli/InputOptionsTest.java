package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import dev.residua.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputOptionsTest {
    /** Sales are 100, 20 more at a fair, 50 more in a sale and 7 more in rain, give or take 0.01. Three years are to come. */
    private static String events() {
        StringBuilder rows = new StringBuilder("year,sales,event,rain\n");
        for (int t = 0; t < 63; t++) {
            int event = t % 4 == 0 ? 1 : t % 7 == 5 ? 2 : 0;
            double sales = List.of(100, 120, 150).get(event) + (t % 3 == 2 ? 7 : 0) + (t * t % 11 - 4) / 600.0;
            rows.append(1950 + t + "," + (t < 60 ? sales : "") + ","
                    + List.of("", "fair", "big sale").get(event) + "," + (t % 3 == 2) + "\n");
        }
        return rows.toString();
    }

    @Test
    void categoriesAndTruthsAreForecast() {
        List<Double> forecasts = Run.piping(events(), "forecast - --order 0,0,0 --regressors event,rain --format csv")
                .out()
                .lines()
                .skip(1)
                .map(row -> Double.valueOf(row.split(",")[2]))
                .toList();
        assertThat(forecasts.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(new double[] {120, 150, 107}, within(0.02));
    }

    @Test
    void thePrintedOptionsGiveTheSameCategoriesAndLags() {
        Run first = Run.piping(
                events(),
                "check - --order 0,0,0 --regressors event,rain,rain_lag1 --fix event[fair]=20 --checks forecast --replicates 0 --format json");
        assertThat(first.coefficientNames())
                .containsExactly("mean", "event[big sale]", "event[fair]", "rain", "rain_lag1");
        assertThat(first.out()).doesNotContain("\"error\"");
        Run again = Run.piping(
                events(), "check - " + first.json().at("/model/options").asText() + Run.QUICK + " --format json");
        assertThat(again.json().get("model")).isEqualTo(first.json().get("model"));
    }

    @Test
    void codesTablesAndAggregationReachTheReader() {
        StringBuilder rows = new StringBuilder("year,y\n2001,1\n2002,5\n2003,2\n\ndate,x\n");
        for (int t = 0; t < 120; t++) {
            rows.append(2001 + t / 12 + "M" + (t % 12 + 1) + "," + (t == 119 ? -1 : t * t) + "\n");
        }
        Run run = Run.piping(
                rows.toString(),
                "forecast - --table 2 --missing -1 --aggregate last --frequency yearly --order 0,1,0 --horizon 1 --format csv");
        assertThat(run.out().lines().skip(1)).singleElement().asString().startsWith("2011,1," + 118 * 118);
    }

    @Test
    void aSeriesIsHeadedByTheNameOfItsFile(@TempDir Path folder) throws IOException {
        for (String column : List.of("value", "depth")) {
            Path file =
                    Files.writeString(folder.resolve("lake.v2.csv"), "key,t," + column + "\n" + Run.noise("a", 30, 1));
            String heading = (column.equals("value") ? "lake.v2" : "lake.v2 (depth)") + ": 30 observations";
            assertThat(Run.of("check " + file + " --order 0,0,0" + Run.QUICK).out())
                    .contains(heading);

            TimeSeries series = SeriesReader.withDefaults().read(file);
            Diagnosis diagnosis = Diagnostics.discover().withReplicates(0).run(series, ModelSpec.arima(0, 0, 0));
            assertThat(Report.of(diagnosis).toText()).contains(heading);
            assertThat(series.name()).isEqualTo(column);
            assertThat(series.withName("Lake").title()).isEqualTo("Lake");
        }
    }
}
