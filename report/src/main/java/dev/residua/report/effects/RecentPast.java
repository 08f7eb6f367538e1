package dev.residua.report.effects;

import dev.residua.core.model.FittedModel;
import dev.residua.core.series.Frequency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The latest turns of a series with its regression effects taken out, from which seasons and growth are measured where
 * differences carry them. Seasons that are closed are left out, so one turn has {@link #width} values.
 */
final class RecentPast {
    /** An average needs this many turns to have an interval worth giving. */
    static final int FEWEST_TURNS = 3;

    private static final int YEARS = 10;
    private static final int SHORTER_TURNS = 52;

    private final Reading reading;
    private final int[] indices;
    private final double[] values;
    private final int width;

    /** Takes the terms whose effects stay in, and the first index to use. The model's predictions fill the gaps. */
    RecentPast(Reading reading, List<Term> kept, int earliest) {
        this.reading = reading;
        FittedModel model = reading.model();
        int length = IntStream.range(0, model.series().length())
                        .filter(reading::isObserved)
                        .max()
                        .orElse(-1)
                + 1;
        int period = model.series().period();
        boolean hasLongSteps = model.series()
                .timeline()
                .map(dates -> !dates.frequency().isShorterThan(period > 1 ? Frequency.WEEKLY : Frequency.YEARLY))
                .orElse(period > 1);
        long turns = hasLongSteps ? YEARS : SHORTER_TURNS;
        int from = (int) Math.max(Math.max(0, earliest), length - (turns + 1) * period);
        boolean[] isOpen = new boolean[period];
        IntStream.range(from, length).filter(reading::isObserved).forEach(t -> isOpen[t % period] = true);
        width = (int)
                IntStream.range(0, period).filter(season -> isOpen[season]).count();
        indices = IntStream.range(from, length).filter(t -> isOpen[t % period]).toArray();

        double[] errors = model.regressionErrors();
        if (model.series().observedCount() < length) {
            double[] predictions = model.filter().predict(errors);
            for (int t = from; t < length; t++) {
                if (!reading.isObserved(t) && Double.isFinite(model.filter().relativeVariance(t))) {
                    errors[t] = predictions[t];
                }
            }
        }
        double[] whole = reading.withEffects(errors, kept);
        values = Arrays.stream(indices).mapToDouble(t -> whole[t]).toArray();
    }

    int width() {
        return width;
    }

    int size() {
        return values.length;
    }

    /** Returns the index in the series of the value at a position. */
    int index(int position) {
        return indices[position];
    }

    /** Returns each value less the centred average of one turn around it; {@code NaN} where that cannot be had. */
    double[] deviations() {
        double[] sums = new double[values.length + 1];
        int[] unknown = new int[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + (Double.isNaN(values[i]) ? 0 : values[i]);
            unknown[i + 1] = unknown[i] + (Double.isNaN(values[i]) ? 1 : 0);
        }
        double[] deviations = new double[values.length];
        Arrays.fill(deviations, Double.NaN);
        int half = width / 2;
        for (int i = half; i + half < values.length; i++) {
            if (unknown[i + half + 1] == unknown[i - half]) {
                double halvedEnds = width % 2 == 0 ? (values[i - half] + values[i + half]) / 2 : 0;
                deviations[i] = values[i] - (sums[i + half + 1] - sums[i - half] - halvedEnds) / width;
            }
        }
        return deviations;
    }

    /** Returns the changes from the average of each whole turn to that of the next, the earliest first. */
    List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (int start = values.length % width; start + 2 * width <= values.length; start += width) {
            double change = averageOfTurn(start + width) - averageOfTurn(start);
            if (Double.isFinite(change)) {
                changes.add(new Change(indices[start], change));
            }
        }
        return changes;
    }

    /** A turn that is mostly gaps would only repeat the model's predictions, so it has no average. */
    private double averageOfTurn(int start) {
        long observed = Arrays.stream(indices, start, start + width)
                .filter(reading::isObserved)
                .count();
        return 2 * observed > width
                ? Arrays.stream(values, start, start + width).sum() / width
                : Double.NaN;
    }

    /** The change from the turn that starts at an index to the next. */
    record Change(int start, double size) {}
}
