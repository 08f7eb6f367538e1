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
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Printable;
import dev.residua.report.document.Tone;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a document for a terminal. Prose is wrapped; tables and options are not, so that they can be copied. */
public final class TextRenderer {
    static final int WIDTH = 80;

    private static final int INDENT = 2;
    private static final int WIDEST_PADDED_CELL = 48;
    private static final int SLIGHT_OVERFLOW = 15;
    private static final String BOLD = "1";
    private static final String DIM = "2";
    private static final String CYAN = "36";

    /** A line can end at any space but those in "p = 0.02", or in orders such as "(1 0 0)". */
    private static final Pattern BREAK =
            Pattern.compile("(?<![=<]) +(?![=<] |\\d \\d{1,2}\\)|(?<=\\d \\d )\\d{1,2}\\))");

    private final boolean colour;
    private final Appendable out;

    private TextRenderer(boolean colour, Appendable out) {
        this.colour = colour;
        this.out = out;
    }

    public static void write(Document document, boolean colour, Appendable out) throws IOException {
        new TextRenderer(colour, out).document(document);
    }

    /** Returns the number of lines that a document takes. */
    public static long lines(Document document) throws IOException {
        StringBuilder text = new StringBuilder();
        write(document, false, text);
        return text.toString().lines().count();
    }

    private void document(Document document) throws IOException {
        Banner banner = document.banner();
        String word = Printable.of(banner.badge().word());
        if (banner.badge().tone() == Tone.PLAIN) {
            wrap("", 0, word, BOLD);
            wrap("", 0, banner.text(), "");
        } else {
            int indent = Printable.width(word) + INDENT;
            wrap(
                    paint(
                                    word.toUpperCase(Locale.ROOT),
                                    BOLD + ";" + style(banner.badge().tone())) + "  ",
                    indent,
                    banner.text(),
                    "");
            wrap(" ".repeat(indent), indent, banner.evidence(), DIM);
        }
        if (!document.subtitle().isEmpty()) {
            out.append('\n');
            wrap("", 0, document.title() + ": " + document.subtitle(), "");
        }
        for (Section section : document.sections()) {
            out.append('\n');
            wrap("", 0, section.title(), BOLD);
            blocks(Block.inOneColumn(section.blocks()), section.title().isEmpty() ? 0 : INDENT);
        }
    }

    private void blocks(List<Block> blocks, int indent) throws IOException {
        String margin = " ".repeat(indent);
        List<Entry> entries = blocks.stream()
                .filter(Entry.class::isInstance)
                .map(Entry.class::cast)
                .toList();
        int badgeWidth = widest(entries, entry -> entry.badge().word());
        int labelWidth = widest(entries, Entry::label);
        int textWidth = widest(entries, Entry::textWithFigure);
        boolean asColumns = indent + badgeWidth + labelWidth + textWidth + 2 * INDENT <= WIDTH + SLIGHT_OVERFLOW;
        Block previous = null;
        for (Block block : blocks) {
            if (previous != null && (standsApart(previous) || standsApart(block))) {
                out.append('\n');
            }
            previous = block;
            if (block instanceof Paragraph paragraph) {
                wrap(margin, indent, paragraph.text(), paragraph.aside() ? DIM : "");
            } else if (block instanceof Options options) {
                line(margin + paint(Printable.of(options.text()), CYAN));
            } else if (block instanceof Entry entry) {
                entry(entry, indent, badgeWidth, asColumns ? labelWidth : 0);
            } else if (block instanceof Grid grid) {
                grid(grid, indent);
            } else if (block instanceof Figure figure) {
                wrap(margin, indent, figure.chart().title(), BOLD);
                for (String row : TextPlot.draw(figure, WIDTH - indent)) {
                    line(margin + row);
                }
                wrap(margin, indent, figure.chart().guide(), DIM);
            }
        }
    }

    private static boolean standsApart(Block block) {
        if (block instanceof Entry entry) {
            return entry.children().stream().anyMatch(TextRenderer::standsApart);
        }
        return block instanceof Figure
                || (block instanceof Grid grid && !grid.title().isEmpty());
    }

    private void entry(Entry entry, int indent, int badgeWidth, int labelWidth) throws IOException {
        String word = entry.badge().word();
        int hanging = indent + badgeWidth + (word.endsWith(".") ? 1 : INDENT);
        String lead = " ".repeat(indent)
                + paint(word, style(entry.badge().tone()))
                + Printable.padding(word, hanging - indent);
        String label = Printable.of(entry.label());
        String gap = label.isEmpty() ? "" : labelWidth == 0 ? ": " : Printable.padding(label, labelWidth + INDENT);
        int used = hanging + Printable.width(label + gap);
        wrap(lead + paint(label, BOLD) + gap, used, labelWidth == 0 ? hanging : used, entry.textWithFigure(), "");
        blocks(entry.children(), hanging);
    }

    private void grid(Grid grid, int indent) throws IOException {
        String margin = " ".repeat(indent);
        wrap(margin, indent, grid.title(), BOLD);
        List<Cell> header =
                grid.columns().stream().map(column -> Cell.of(column.label())).toList();
        int[] widths = new int[header.size()];
        Stream.concat(Stream.of(header), grid.rows().stream()).forEach(row -> {
            for (int i = 0; i < widths.length; i++) {
                int width = Printable.width(Printable.of(row.get(i).text()));
                widths[i] = Math.max(widths[i], Math.min(width, WIDEST_PADDED_CELL));
            }
        });
        line(margin + paint(row(grid, header, widths), DIM));
        for (List<Cell> cells : grid.rows()) {
            line(margin + row(grid, cells, widths));
        }
        wrap(margin, indent, grid.guide(), DIM);
    }

    private String row(Grid grid, List<Cell> cells, int[] widths) {
        StringJoiner row = new StringJoiner("  ");
        for (int i = 0; i < widths.length; i++) {
            Cell cell = cells.get(i);
            String text = Printable.of(cell.text());
            String padding = Printable.padding(text, widths[i]);
            String painted = paint(text, style(cell.tone()));
            row.add(grid.columns().get(i).numeric() ? padding + painted : painted + padding);
        }
        return row.toString().stripTrailing();
    }

    private void wrap(String lead, int indent, String text, String style) throws IOException {
        wrap(lead, indent, indent, text, style);
    }

    /** Writes text after a lead that is {@code used} columns wide, and the rest of it on indented lines. */
    private void wrap(String lead, int used, int indent, String text, String style) throws IOException {
        String start = lead;
        int room = WIDTH - used;
        StringBuilder words = new StringBuilder();
        for (String word : BREAK.split(Printable.of(text).strip(), -1)) {
            if (!words.isEmpty() && Printable.width(words + " " + word) > room) {
                line(start + paint(words.toString(), style));
                start = " ".repeat(indent);
                room = WIDTH - indent;
                words.setLength(0);
            }
            words.append(words.isEmpty() ? "" : " ").append(word);
        }
        line(start + paint(words.toString(), style));
    }

    private void line(String text) throws IOException {
        if (!text.isBlank()) {
            out.append(text.stripTrailing()).append('\n');
        }
    }

    private String paint(String text, String style) {
        return colour && !style.isEmpty() && !text.isEmpty() ? "\033[" + style + "m" + text + "\033[0m" : text;
    }

    private static int widest(List<Entry> entries, Function<Entry, String> part) {
        return entries.stream()
                .map(part)
                .map(Printable::of)
                .mapToInt(Printable::width)
                .max()
                .orElse(0);
    }

    private static String style(Tone tone) {
        return switch (tone) {
            case BAD -> "31";
            case DOUBTFUL -> "33";
            case GOOD -> "32";
            case NEUTRAL -> "39";
            case PLAIN -> "";
        };
    }
}
