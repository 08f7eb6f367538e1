package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.Role;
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

class HtmlReportTest {
    @Test
    void thePageIsSelfContainedAndShowsEveryCheckTableAndChart() {
        Diagnosis diagnosis = Samples.airline(Samples.airPassengers(), StubCheck.saying("from outside"));
        String html = Report.of(diagnosis).toHtml();
        Element page = Jsoup.parse(html);

        assertThat(page.select("[src], [href]:not([href^=data:])")).isEmpty();
        assertThat(html).contains("Leon Sorokin", "Permission is hereby granted");
        assertThat(page.select("h2").first().text()).startsWith("What to do");
        assertThat(page.select(".figure, b").eachText()).doesNotContain("false");
        assertThat(page.select("details")).hasSameSizeAs(diagnosis.checks());
        List<String> titles = new ArrayList<>(List.of("The series", "Residuals", "Chart from outside"));
        for (CheckOutcome check : diagnosis.checks()) {
            check.result().charts().forEach(chart -> titles.add(chart.title()));
            check.result().tables().forEach(table -> titles.add(table.title()));
        }
        assertThat(page.select("h3").eachText()).containsAll(titles);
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
