package dev.residua.report;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.series.TimeSeries;
import java.util.List;

/** A part of a {@link Document}. */
sealed interface Block permits Block.Paragraph, Block.Options, Block.Entry, Block.Figure, Grid {
    /** Prose; an aside is of less weight. */
    record Paragraph(String text, boolean aside) implements Block {
        static Paragraph of(String text) {
            return new Paragraph(text, false);
        }

        static Paragraph aside(String text) {
            return new Paragraph(text, true);
        }
    }

    /** Command-line options, which must stay in one piece to be pasted. */
    record Options(String text) implements Block {}

    /** An item of a list, with what belongs under it. A page may hide that if it is {@code foldable}. */
    record Entry(Badge badge, String label, String text, List<Block> children, boolean foldable) implements Block {
        static Entry of(Badge badge, String label, String text) {
            return new Entry(badge, label, text, List.of(), false);
        }

        Entry with(List<Block> children) {
            return new Entry(badge, label, text, children, false);
        }

        Entry folding(List<Block> children) {
            return new Entry(badge, label, text, children, true);
        }
    }

    /** A chart, with the series that gives it its dates. */
    record Figure(Chart chart, TimeSeries series) implements Block {}
}
