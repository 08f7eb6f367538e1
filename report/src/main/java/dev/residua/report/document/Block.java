package dev.residua.report.document;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.stream.Stream;

/** A part of a {@link Document}. */
public sealed interface Block
        permits Block.Paragraph, Block.Options, Block.Entry, Block.Action, Block.Figure, Grid, Roster {
    /** Returns the blocks with each piece of advice as an item of a list. */
    static List<Block> inOneColumn(List<Block> blocks) {
        return blocks.stream()
                .map(block -> block instanceof Action action ? action.asEntry() : block)
                .toList();
    }

    /** Prose; an aside is of less weight. */
    record Paragraph(String text, boolean aside) implements Block {
        public static Paragraph of(String text) {
            return new Paragraph(text, false);
        }

        public static Paragraph aside(String text) {
            return new Paragraph(text, true);
        }
    }

    /** A command, or options for one, which must stay in one piece to be pasted. */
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

    /**
     * A numbered piece of advice.
     *
     * @param label the fault, in a few words
     * @param text what to do, and what it gains
     * @param children the command that does it, as {@link Options}, if there is one; then the evidence
     * @param charts those that show the fault, which a page puts beside the rest; there may be none
     */
    record Action(int number, String label, String text, List<Block> children, List<Figure> charts) implements Block {
        /** Returns it as an item of a list, for a form that cannot put things side by side. */
        public Entry asEntry() {
            return Entry.of(new Badge(number + ".", Tone.PLAIN), label, text)
                    .with(Stream.concat(children.stream(), charts.stream()).toList());
        }
    }

    /** A chart, with the series that gives it its dates. */
    record Figure(Chart chart, TimeSeries series) implements Block {}
}
