package dev.residua.calendar.cycles;

import dev.residua.core.check.CheckContext;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The search for a cycle of unknown length. Each peak of the periodogram is set against its neighbours (Hannan 1961), so
 * the broad hump of a missing AR term does not count. The p-value allows for the search by the expected number of peaks
 * as high (Davies 1987).
 *
 * @param frequency in turns an observation
 * @param ratio the peak over the mean of its neighbours
 */
public record HiddenCycle(double frequency, double ratio, double pValue) {
    private static final int FEWEST_RESIDUALS = 48;
    private static final int FEWEST_TURNS = 4;
    private static final int FEWEST_NEIGHBOURS = 12;
    private static final int MOST_NEIGHBOURS = 40;

    static Optional<HiddenCycle> search(CheckContext context, double[] residuals, List<ImpliedCycle> implied) {
        int span = residuals.length - context.residuals().offset();
        if (context.n() < FEWEST_RESIDUALS) {
            return Optional.empty();
        }
        int size = Spectrum.gridSize(span);
        double[] power = Spectrum.periodogram(residuals, residuals.length - span, size);
        double spacing = (double) size / span;
        BitSet known = KnownFrequencies.onGrid(context, implied, size, spacing);
        int neighbours = Math.max(FEWEST_NEIGHBOURS, Math.min(MOST_NEIGHBOURS, span / 8));
        int searched = 0;
        int best = 0;
        double ratio = 0;
        for (int k = (int) Math.ceil(FEWEST_TURNS * spacing); k < size / 2.0 - spacing; k++) {
            if (!known.get(k)) {
                searched++;
                double height = power[k] > power[k - 1] && power[k] >= power[k + 1]
                        ? power[k] / background(power, k, spacing, neighbours)
                        : 0;
                if (height > ratio) {
                    ratio = height;
                    best = k;
                }
            }
        }
        if (best == 0 || !Double.isFinite(ratio)) {
            return Optional.empty();
        }
        double peaks = searched
                / spacing
                * Math.sqrt(Math.PI / 3 * ratio)
                * Math.pow(1 + ratio / neighbours, 0.5 - neighbours);
        return Optional.of(new HiddenCycle((double) best / size, ratio, -Math.expm1(-peaks)));
    }

    /** The neighbours lie whole Fourier steps from the peak, where they are independent and it leaks nothing. */
    private static double background(double[] power, int peak, double spacing, int neighbours) {
        int roomBelow = (int) (peak / spacing) - 1;
        int roomAbove = (int) ((power.length - 1 - peak) / spacing - 0.5);
        int below = Math.min(roomBelow, Math.max(neighbours / 2, neighbours - roomAbove));
        double sum = 0;
        for (int j = -below; j <= neighbours - below; j++) {
            sum += j == 0 ? 0 : power[(int) (peak + j * spacing + 0.5)];
        }
        return sum / neighbours;
    }
}
