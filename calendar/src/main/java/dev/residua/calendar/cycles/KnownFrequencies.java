package dev.residua.calendar.cycles;

import dev.residua.calendar.dates.Cycle;
import dev.residua.calendar.regressors.Fourier;
import dev.residua.core.check.CheckContext;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The frequencies that have a name, and so are left out of the search for an unknown cycle. */
final class KnownFrequencies {
    /** Where the weekdays of months show, in turns a month (Cleveland and Devlin 1980). */
    private static final double[] TRADING_DAYS = {0.348, 0.432};

    private final BitSet known = new BitSet();
    private final int size;
    private final double spacing;

    private KnownFrequencies(int size, double spacing) {
        this.size = size;
        this.spacing = spacing;
    }

    /** Marks the points of a grid of {@code size} a turn that lie within one Fourier step, {@code spacing}, of one. */
    static BitSet onGrid(CheckContext context, List<ImpliedCycle> implied, int size, double spacing) {
        TimeSeries series = context.residuals().asSeries();
        KnownFrequencies grid = new KnownFrequencies(size, spacing);
        grid.markHarmonics(series.period(), series.period() / 2);
        for (ImpliedCycle each : implied) {
            grid.markHarmonics(each.cycle(), each.highest(), series);
        }
        context.model().stream()
                .flatMap(model -> Fourier.in(model.spec()))
                .forEach(term -> grid.markHarmonics(term.cycle(), term.highest(), series));
        if (series.timeline()
                .filter(dates -> dates.frequency() == Frequency.MONTHLY)
                .isPresent()) {
            Arrays.stream(TRADING_DAYS).forEach(grid::mark);
        }
        return grid.known;
    }

    /** The fine detail of a day or a week is no other cycle, even beyond the harmonics that are tried. */
    private void markHarmonics(Cycle cycle, int highest, TimeSeries series) {
        double length = cycle.length(series);
        markHarmonics(length, cycle.equals(Cycle.DAY) || cycle.equals(Cycle.WEEK) ? (int) (length / 2) : highest);
    }

    private void markHarmonics(double length, int highest) {
        for (int harmonic = 1; harmonic <= highest; harmonic++) {
            mark(harmonic / length);
        }
    }

    private void mark(double frequency) {
        known.set((int) Math.max(0, Math.ceil(frequency * size - spacing)), (int) (frequency * size + spacing) + 1);
    }
}
