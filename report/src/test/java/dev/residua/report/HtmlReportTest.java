package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.residua.arima.ArimaEstimator;
import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlReportTest {
    @Test
    void thePageIsSelfContainedAndShowsEveryCheckTableAndChart() {
        Diagnosis diagnosis = Samples.airline(Samples.airPassengers(), StubCheck.saying("from outside"));
        String html = Report.of(diagnosis).toHtml();
        Element page = Jsoup.parse(html);

        assertThat(page.select("[src], [href]:not([href^=data:])")).isEmpty();
        assertThat(html).contains("Leon Sorokin", "Permission is hereby granted");
        assertThat(page.select("h2").first().text()).startsWith("What to do");
        assertThat(page.select(".figure, strong").eachText()).doesNotContain("false");
        assertThat(page.select(".fold:not([open]) .check")).hasSameSizeAs(diagnosis.checks());
        List<String> titles =
                new ArrayList<>(List.of("The series and its fitted values", "Residuals", "Chart from outside"));
        for (CheckOutcome check : diagnosis.checks()) {
            check.result().charts().forEach(chart -> titles.add(chart.title()));
            check.result().tables().forEach(table -> titles.add(table.title()));
        }
        assertThat(page.select("h3").eachText()).containsAll(titles);
    }

    /** A random walk predicts each value by the one before, on any scale. */
    @Test
    void thePageOpensWithTheSeriesItsFittedValuesAndItsEvents() throws IOException {
        ModelSpec walk = ModelSpec.parse("(0 1 0) log LS1955-01");
        String html = Report.of(judging(walk, Remedy.of(Cause.OTHER, "Think."))).toHtml();

        JsonNode chart = firstChart(html);
        assertThat(Jsoup.parse(html).select("main > section").first().select("figure"))
                .hasSize(1);
        assertThat(chart.at("/layers/0/y").toString()).startsWith("[112,118,132,129,");
        assertThat(chart.at("/layers/1/y").toString()).startsWith("[null,112,118,132,");
        // date -u -d 1955-01-01 +%s
        assertThat(chart.get("markers")).hasToString("[{\"x\":-473385600,\"label\":\"level shift\"}]");
    }

    @ParameterizedTest
    @CsvSource({
        "TRANSFORM, (0 1 1)(0 1 1) log, Residuals against the level of the series",
        "ARMA_TERM, (1 1 1)(0 1 1), Correlation of each residual with earlier ones",
        "MEAN, (0 1 1)(0 1 1), Running sum of the residuals",
        "CHANGING_VARIANCE, (0 1 1)(0 1 1), The spread of the residuals over time",
        "NEEDLESS_TERM, (0 1 1)(0 1 0), The evidence for each term",
        "CALENDAR, (0 1 1)(0 1 1) td1, Residuals against the missing effect",
        "CALENDAR, (0 1 1)(0 1 1) AO1960-03, Residuals on the dates of the missing effect",
        "OTHER, (0 1 1)(0 1 1), Residuals"
    })
    void adviceHasAChartOfItsFaultThoughItsCheckDrawsNothing(Cause cause, String advised, String title) {
        Remedy remedy = Remedy.of(cause, "Change it.").withModel(ModelSpec.parse(advised));

        Element page = Jsoup.parse(Report.of(judging(Samples.AIRLINE, remedy)).toHtml());

        assertThat(page.select(".action > figure h3").eachText()).containsExactly(title);
    }

    private static Diagnosis judging(ModelSpec model, Remedy remedy) {
        CheckResult result =
                CheckResult.builder("Found.").pValue(0.001).remedy(remedy).build();
        return Diagnostics.of(StubCheck.of("stub", Role.DEPENDENCE, context -> result))
                .withEstimator(new ArimaEstimator())
                .withReplicates(0)
                .run(Samples.airPassengers(), model);
    }

    @Test
    void aMillionPointsAreThinnedWithoutLosingTheExtremes() throws IOException {
        double[] values = new SplittableRandom(1).doubles(1_000_000, -1, 1).toArray();
        values[123_456] = 50;
        values[123_457] = -70;
        Arrays.fill(values, 500_000, 510_000, Double.NaN);

        String html = Report.of(Diagnostics.of(StubCheck.withPValue("test", Role.DEPENDENCE, 0.5))
                        .run(Residuals.of(values)))
                .toHtml();

        JsonNode line = firstChart(html).at("/layers/1");
        assertThat(html.length()).isLessThan(300_000);
        assertThat(line.get("y").toString()).contains(",50,-70,", "null");
        assertThat(line.get("x").toString())
                .startsWith("[1,")
                .contains(",123457,123458,")
                .endsWith(",1000000]");
    }

    @Test
    void datesAreRealAndNoOutputDependsOnLocaleOrTimeZone() throws IOException {
        Report report = Report.of(Samples.judged(StubCheck.saying("x")));
        Supplier<String> everything = () -> report.toHtml() + report.toText() + report.toJson() + report.toCsv();
        String expected = everything.get();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
            assertThat(everything.get()).isEqualTo(expected);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        // date -u -d 2020-01-01 +%s
        assertThat(firstChart(report.toHtml()).at("/layers/1/x/0").longValue()).isEqualTo(1_577_836_800);
    }

    private static JsonNode firstChart(String html) throws IOException {
        return new ObjectMapper().readTree(Jsoup.parse(html).select(".chart").attr("data-chart"));
    }
}
