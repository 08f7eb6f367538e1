package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.exhibit.Summary;
import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.util.Arrays;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;

class BatchPageTest {
    @Test
    void everySeriesHasASketchAndOnlyTheWorstHaveFullCharts() throws IOException {
        // The worst come last, so each of them takes the place of an earlier series.
        String html = SharedFindingsTest.batch(Format.HTML, 300, i -> SharedFindingsTest.withCause(i, 1 - i / 301.0));

        Elements rows = Jsoup.parse(html).select(".roster > table > tbody > tr");
        assertThat(rows.select("[data-sketch]")).hasSize(300);
        assertThat(rows.get(0).child(0).text()).isEqualTo("s299");
        assertThat(rows.subList(0, 100)).allMatch(row -> row.html().contains("data-chart"));
        assertThat(rows.subList(100, 301)).allMatch(row -> !row.html().contains("data-chart"));
        assertThat(rows.get(300).text()).contains("broken", "not analysed", "too short");
        int bytesOfSketchedRows = html.indexOf("<td>s0<") - html.indexOf("<td>s100<");
        assertThat(bytesOfSketchedRows / 100).isBetween(120, 500);
    }

    /** The 64 heights are the alphabet of Base64, so 0, 21, 42 and 63 of 63 are A, V, q and /. */
    @Test
    void aSketchHasACharacterForEachValue() throws IOException {
        assertThat(sketch(0, 21, Double.NaN, 42, 63)).isEqualTo("1 5 0 63 5 l0:AV.q/");
        assertThat(sketch(7, 7, 7)).isEqualTo("1 3 7 7 3 l0:ggg");
    }

    @Test
    void theSketchOfALongSeriesKeepsItsSpikes() throws IOException {
        double[] values = new double[60_000];
        Arrays.fill(values, 21);
        values[30_100] = 63;
        values[30_101] = 0;

        assertThat(sketch(values)).isEqualTo("1 60000 0 63 120 l0:" + "V".repeat(60) + "/A" + "V".repeat(58));
    }

    private static String sketch(double... values) throws IOException {
        Summary summary = Summary.builder("any", "Any", TimeSeries.of(values)).build();
        Element page = Jsoup.parse(Samples.batch(Format.HTML, Report.of(summary)));
        assertThat(page.select("td .badge").eachText()).containsExactly("not checked", "not analysed");
        return page.select("[data-sketch]").attr("data-sketch");
    }
}
