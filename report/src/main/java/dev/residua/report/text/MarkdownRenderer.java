package dev.residua.report.text;

import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Block.Options;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Document;
import dev.residua.report.document.Document.Banner;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Printable;
import dev.residua.report.document.Tone;
import dev.residua.report.document.Words;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a document as CommonMark with GitHub's tables. */
public final class MarkdownRenderer {
    /** Inline markup, what GitHub would turn into a link, a mention or a formula, and the start of a list or rule. */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*_\\[\\]<>|&~#@$]|:(?=//)|(?<=(?i:www))\\.|^[-+=]|(?<=^\\d{1,9})[.)]");

    private final Appendable out;

    private MarkdownRenderer(Appendable out) {
        this.out = out;
    }

    public static void write(Document document, Appendable out) throws IOException {
        new MarkdownRenderer(out).document(document);
    }

    private void document(Document document) throws IOException {
        Banner banner = document.banner();
        out.append("# ").append(escape(document.title())).append('\n');
        paragraph(
                "",
                bold(Words.capitalised(banner.badge().word()) + ".") + " "
                        + escape(banner.text() + " " + banner.evidence()));
        paragraph("", escape(Words.capitalised(document.subtitle())));
        for (Section section : document.sections()) {
            paragraph("", section.title().isEmpty() ? "" : "## " + escape(section.title()));
            blocks(Block.inOneColumn(section.blocks()), "");
        }
    }

    private void blocks(List<Block> blocks, String margin) throws IOException {
        boolean inTightList = false;
        for (Block block : blocks) {
            if (block instanceof Paragraph paragraph) {
                paragraph(margin, escape(paragraph.text()));
            } else if (block instanceof Options options) {
                fenced(margin, List.of(Printable.of(options.text())));
            } else if (block instanceof Entry entry) {
                out.append(inTightList ? "" : "\n");
                entry(entry, margin);
            } else if (block instanceof Grid grid) {
                caption(margin, grid.title(), grid.guide());
                grid(grid, margin);
            } else if (block instanceof Figure figure) {
                caption(margin, figure.chart().title(), figure.chart().guide());
                fenced(margin, TextPlot.draw(figure, TextRenderer.WIDTH));
            }
            inTightList = block instanceof Entry entry && entry.children().isEmpty();
        }
    }

    private void entry(Entry entry, String margin) throws IOException {
        String word = entry.badge().word();
        boolean numbered = entry.badge().tone() == Tone.PLAIN;
        String bullet = numbered ? word + " " : "- ";
        String label = entry.label().isEmpty() ? "" : (numbered ? bold(entry.label()) : escape(entry.label())) + ": ";
        out.append(margin)
                .append(bullet)
                .append(numbered ? "" : bold(word) + " ")
                .append(label)
                .append(escape(entry.textWithFigure()))
                .append('\n');
        blocks(entry.children(), margin + " ".repeat(bullet.length()));
    }

    private void grid(Grid grid, String margin) throws IOException {
        if (grid.columns().isEmpty()) {
            return;
        }
        out.append('\n');
        row(margin, grid.columns().stream().map(column -> escape(column.label())));
        row(margin, grid.columns().stream().map(column -> column.numeric() ? "--:" : "---"));
        for (List<Grid.Cell> cells : grid.rows()) {
            row(margin, cells.stream().map(cell -> cell.exact() == null ? escape(cell.text()) : cell.text()));
        }
    }

    private void row(String margin, Stream<String> cells) throws IOException {
        out.append(margin).append(cells.collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private void caption(String margin, String title, String guide) throws IOException {
        paragraph(margin, (title.isBlank() ? "" : bold(title.strip() + ".") + " ") + escape(guide));
    }

    /** No line can close the fence, since each starts with a dash, an axis label or deep indentation. */
    private void fenced(String margin, List<String> lines) throws IOException {
        if (!lines.isEmpty()) {
            paragraph(margin, "```");
            for (String line : lines) {
                out.append(margin).append(line).append('\n');
            }
            out.append(margin).append("```\n");
        }
    }

    private void paragraph(String margin, String markdown) throws IOException {
        if (!markdown.isBlank()) {
            out.append('\n').append(margin).append(markdown.strip()).append('\n');
        }
    }

    private static String bold(String text) {
        return "**" + escape(text) + "**";
    }

    private static String escape(String text) {
        return MARKUP.matcher(Printable.of(text).strip()).replaceAll("\\\\$0");
    }
}
