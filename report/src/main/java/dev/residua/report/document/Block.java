package dev.residua.report.document;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.series.TimeSeries;
import java.util.List;

/** A part of a {@link Document}. */
public sealed interface Block permits Block.Paragraph, Block.Options, Block.Entry, Block.Figure, Grid {
    /** Prose; an aside is of less weight. */
    record Paragraph(String text, boolean aside) implements Block {
        public static Paragraph of(String text) {
            return new Paragraph(text, false);
        }

        public static Paragraph aside(String text) {
            return new Paragraph(text, true);
        }
    }

    /** Command-line options, which must stay in one piece to be pasted. */
    record Options(String text) implements Block {}

    /** An item of a list, with a figure that backs it and what belongs under it, which a page may fold away. */
    record Entry(Badge badge, String label, String text, String figure, List<Block> children, boolean foldable)
            implements Block {
        public static Entry of(Badge badge, String label, String text) {
            return new Entry(badge, label, text, "", List.of(), false);
        }

        public Entry backedBy(String figure) {
            return new Entry(badge, label, text, figure, children, foldable);
        }

        public String textWithFigure() {
            return figure.isEmpty() ? text : text + " (" + figure + ")";
        }

        public Entry with(List<Block> children) {
            return new Entry(badge, label, text, figure, children, false);
        }

        public Entry folding(List<Block> children) {
            return new Entry(badge, label, text, figure, children, true);
        }
    }

    /** A chart, with the series that gives it its dates. */
    record Figure(Chart chart, TimeSeries series) implements Block {}
}
