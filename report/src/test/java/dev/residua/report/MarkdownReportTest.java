package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownReportTest {
    @ParameterizedTest
    @ValueSource(
            strings = {Samples.MARKUP, "# heading", "1. item", "- item", "---", "```", "> quote", "![x](y) <b>z</b> \\"
            })
    void textStaysText(String text) {
        Element page = render(
                Report.of(Samples.judged(text, 1, StubCheck.saying(text))).withNotes(List.of(text)));
        Element plain =
                render(Report.of(Samples.judged("x", 1, StubCheck.saying("x"))).withNotes(List.of("x")));

        assertThat(tags(page)).isEqualTo(tags(plain));
        assertThat(page.select("h1").text()).isEqualTo(text);
        assertThat(page.select("td").eachText()).contains(text);
    }

    @Test
    void tablesChartsAndOptionsKeepTheirShape() {
        Element page = render(Report.of(Samples.improvement()));

        assertThat(page.select("ol > li")).hasSize(1);
        assertThat(page.select("pre").text()).isEqualTo("--transform log --order 0,1,1 --seasonal 0,1,1");
        assertThat(page.select("td").eachText()).containsSequence("ma1", "-0.4018", "0.0896");
        assertThat(render(Report.of(Samples.judged(StubCheck.saying("x")))).select("li pre"))
                .hasSize(2);
    }

    private static List<String> tags(Element page) {
        return page.getAllElements().stream().map(Element::tagName).toList();
    }

    private static Element render(Report report) {
        var extensions = List.of(TablesExtension.create());
        var parsed = Parser.builder().extensions(extensions).build().parse(report.toMarkdown());
        return Jsoup.parse(org.commonmark.renderer.html.HtmlRenderer.builder()
                        .extensions(extensions)
                        .build()
                        .render(parsed))
                .body();
    }
}
