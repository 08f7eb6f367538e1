package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.Role;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
    /** Axes and text are grey, so only data can give a pixel that is clearly blue. */
    private static final String MEASURE_AND_HOVER = """
            dispatchEvent(new Event("beforeprint")); // It opens the folds, whose charts are drawn only then.
            await null; // uPlot paints in a microtask.
            for (const chart of document.querySelectorAll(".chart")) {
              const canvas = chart.querySelector("canvas");
              const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
              chart.dataset.ink = pixels.filter((red, i) => i % 4 === 0 && pixels[i + 2] - red > 100).length;
            }
            const over = document.querySelector(".u-over");
            const box = over.getBoundingClientRect();
            over.dispatchEvent(new MouseEvent("mouseenter"));
            over.dispatchEvent(new MouseEvent("mousemove", { clientX: box.left + 1, clientY: box.top + 9, movementX: 1 }));
            document.body.dataset.hovered = document.querySelector(".tip").textContent;
            for (const key of ["Home", "ArrowRight"]) {
              document.querySelector(".chart").dispatchEvent(new KeyboardEvent("keydown", { key }));
            }
            console.log("measured");
            """;

    private static final String WORK_THE_LIST = """
            const names = () => [...document.querySelectorAll("td:first-child")].map(cell => cell.textContent).join();
            const p = document.querySelector("th.number button");
            p.click();
            p.click();
            document.body.dataset.sorted = names();
            document.querySelector(".groups button").click();
            document.body.dataset.inadequate = names();
            const filter = document.querySelector("input");
            filter.value = "S3";
            filter.dispatchEvent(new Event("input"));
            document.body.dataset.filtered = names();
            document.querySelector("td button").click();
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
        assertThat(browser.page().select(".tip").first().text()).isEqualTo("1949-02 Observed: 118");
        assertThat(browser.page().select("body").attr("data-hovered")).isEqualTo("1949-01\nObserved: 112");
    }

    @Test
    void theBatchListSortsNarrowsAndOpensASeries() throws IOException, InterruptedException {
        String html = Samples.batch(Format.HTML, BatchWriterTest.reports(Role.DEPENDENCE));

        Chromium browser = Chromium.open(html, WORK_THE_LIST, folder);

        assertThat(browser.console()).isEmpty();
        Element body = browser.page().select("body").get(0);
        assertThat(body.attr("data-sorted")).isEqualTo("s0,s2,s3,s1,s4,broken");
        assertThat(body.attr("data-inadequate")).isEqualTo("s2,s3,s1,s4");
        assertThat(body.attr("data-filtered")).isEqualTo("s3");
        assertThat(body.select(".sketch path")).isNotEmpty();
        assertThat(body.select(".panel canvas")).isNotEmpty();
    }
}
