package dev.residua.report.html;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.io.CharStreams;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import dev.residua.core.exhibit.Chart;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Action;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Block.Options;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Document;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Printable;
import dev.residua.report.document.Roster;
import dev.residua.report.document.Tone;
import dev.residua.report.document.Words;
import dev.residua.report.json.JsonRenderer;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills the page's templates, which escape every value. They read only maps, so nothing is open to reflection. */
public final class HtmlRenderer {
    private static final int LONGEST_UNBROKEN_CELL = 30;
    private static final List<String> SCRIPTS =
            List.of("uplot/uPlot.iife.min.js", "charts.js", "tables.js", "batch.js", "page.js");

    private HtmlRenderer() {}

    public static void write(Document document, Appendable out) throws IOException {
        Map<String, Object> page = Map.of(
                "title", document.title(),
                "subtitle", ifAny(document.subtitle()),
                "badge", badge(document.banner().badge()),
                "text", ifAny(document.banner().text()),
                "evidence", ifAny(document.banner().evidence()),
                "sections", Lists.transform(document.sections(), HtmlRenderer::section),
                "licence", resource("uplot/LICENSE"),
                "styles", resource("uplot/uPlot.min.css") + resource("page.css"),
                "scripts", scripts());
        try {
            Mustache.compiler()
                    // A name is never looked up in an outer block, where it would mean something else.
                    .standardsMode(true)
                    .withEscaper(text -> Escapers.HTML.escape(Printable.of(text)))
                    .withLoader(name -> new StringReader(resource(name + ".mustache")))
                    .compile(resource("page.mustache"))
                    .execute(page, CharStreams.asWriter(out));
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    private static String scripts() throws IOException {
        StringBuilder scripts = new StringBuilder();
        for (String name : SCRIPTS) {
            scripts.append(resource(name));
        }
        return scripts.toString();
    }

    private static Map<String, Object> section(Section section) {
        return Map.of(
                section.folded() ? "folded" : "open",
                Map.of("title", ifAny(section.title()), "tally", tally(section), "blocks", blocks(section.blocks())));
    }

    /** A fold of checks tells on its cover how they came out, worst first. */
    private static List<Map<String, Object>> tally(Section section) {
        Multiset<Badge> badges = section.blocks().stream()
                .flatMap(block ->
                        block instanceof Entry entry && entry.foldable() ? Stream.of(entry.badge()) : Stream.empty())
                .sorted(Comparator.comparing((Badge badge) -> badge.tone() == Tone.NEUTRAL)
                        .thenComparing(Badge::tone))
                .collect(ImmutableMultiset.toImmutableMultiset());
        return badges.elementSet().stream()
                .map(each -> badge(new Badge(badges.count(each) + " " + each.word(), each.tone())))
                .toList();
    }

    static List<Map<String, Object>> blocks(List<? extends Block> blocks) {
        return Lists.transform(blocks, HtmlRenderer::block);
    }

    private static Map<String, Object> block(Block block) {
        if (block instanceof Paragraph paragraph) {
            return Map.of("paragraph", Map.of("text", paragraph.text(), "aside", paragraph.aside()));
        }
        if (block instanceof Options options) {
            return Map.of("options", Map.of("text", options.text()));
        }
        if (block instanceof Action action) {
            return Map.of("action", action(action));
        }
        if (block instanceof Roster roster) {
            return Map.of("roster", RosterView.of(roster));
        }
        if (block instanceof Entry entry) {
            return Map.of(
                    entry.foldable() ? "fold" : "entry",
                    Map.of(
                            "badge",
                            badge(entry.badge()),
                            "label",
                            ifAny(entry.label()),
                            "text",
                            entry.text(),
                            "figure",
                            ifAny(entry.figure()),
                            "blocks",
                            blocks(entry.children())));
        }
        return block instanceof Figure figure ? Map.of("figure", figure(figure)) : Map.of("grid", grid((Grid) block));
    }

    private static Map<String, Object> action(Action action) {
        return Map.of(
                "number", action.number(),
                "label", action.label(),
                "text", action.text(),
                "blocks", blocks(action.children()),
                "charts", blocks(action.charts()));
    }

    private static Map<String, Object> figure(Figure figure) {
        StringBuilder data = new StringBuilder();
        try {
            JsonRenderer.writeLine(ChartData.of(figure), data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Chart chart = figure.chart();
        return Map.of(
                "title",
                chart.title(),
                "guide",
                ifAny(chart.guide()),
                "wide",
                chart.isOverTime(),
                "data",
                data.toString().strip());
    }

    private static Map<String, Object> grid(Grid grid) {
        return Map.of(
                "title", ifAny(grid.title()),
                "guide", ifAny(grid.guide()),
                "columns",
                        Lists.transform(
                                grid.columns(), column -> Map.of("label", column.label(), "numeric", column.numeric())),
                "rows",
                        Lists.transform(
                                grid.rows(),
                                cells -> Map.of(
                                        "cells",
                                        IntStream.range(0, cells.size())
                                                .mapToObj(i -> cell(
                                                        cells.get(i),
                                                        grid.columns().get(i)))
                                                .toList())));
    }

    private static Map<String, Object> cell(Cell cell, Grid.Column column) {
        if (cell.tone() != Tone.PLAIN) {
            return Map.of("badge", badge(new Badge(cell.text(), cell.tone())));
        }
        String style = column.numeric() ? "number" : cell.text().length() > LONGEST_UNBROKEN_CELL ? "prose" : "";
        String exact = cell.exact() instanceof Double number ? JsonRenderer.exact(number) : "";
        return Map.of("plain", Map.of("text", cell.text(), "style", ifAny(style), "exact", ifAny(exact)));
    }

    static Map<String, Object> badge(Badge badge) {
        return Map.of("word", badge.word(), "tone", Words.of(badge.tone()));
    }

    /** Maps empty text to false. JMustache's own option for that calls toString on every value, even a large table. */
    static Object ifAny(String text) {
        return text.isEmpty() ? false : text;
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = HtmlRenderer.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
