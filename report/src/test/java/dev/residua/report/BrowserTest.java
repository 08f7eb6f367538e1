package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.Role;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
    /** Axes and text are grey, so only data can give a pixel that is clearly blue. */
    private static final String MEASURE_AND_HOVER = """
            for (const chart of document.querySelectorAll(".chart")) {
              const canvas = chart.querySelector("canvas");
              const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
              chart.dataset.ink = pixels.filter((red, i) => i % 4 === 0 && pixels[i + 2] - red > 100).length;
            }
            const over = document.querySelector(".u-over");
            const box = over.getBoundingClientRect();
            over.dispatchEvent(new MouseEvent("mouseenter"));
            over.dispatchEvent(new MouseEvent("mousemove", { clientX: box.left + 1, clientY: box.top + 9, movementX: 1 }));
            console.log("measured");
            """;

    @TempDir
    Path folder;

    @Test
    void chartsAreDrawnWithoutErrorsAndNamesStayText() throws IOException, InterruptedException {
        String html = Report.of(Samples.airline(
                        Samples.airPassengers().withName(Samples.MARKUP), StubCheck.saying(Samples.MARKUP)))
                .toHtml();

        Chromium browser = Chromium.open(html, MEASURE_AND_HOVER, folder);

        assertThat(browser.console()).singleElement().asString().contains("measured");
        assertThat(browser.page().select(".chart").eachAttr("data-ink"))
                .hasSameSizeAs(Jsoup.parse(html).select("figure"))
                .hasSizeGreaterThan(3)
                .allMatch(pixels -> Integer.parseInt(pixels) > 20);
        assertThat(browser.page().select("img")).isEmpty();
        assertThat(browser.page().select("h1").text()).isEqualTo(Samples.MARKUP);
        assertThat(browser.page().select(".tip").first().text()).isEqualTo("1949-01 " + Samples.MARKUP + ": 112");
    }

    @Test
    void theBatchTableSortsByAnyColumn() throws IOException, InterruptedException {
        String html = Samples.batch(Format.HTML, BatchWriterTest.reports(Role.DEPENDENCE));

        Chromium browser = Chromium.open(
                html, "const p = document.querySelectorAll('th button')[3]; p.click(); p.click();", folder);

        assertThat(browser.console()).isEmpty();
        assertThat(browser.page().select("td:first-child").eachText())
                .containsExactly("s0", "s2", "s3", "s1", "s4", "broken");
    }
}
