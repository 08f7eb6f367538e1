package dev.residua.structure.scores;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Ordering;
import dev.residua.core.math.Tails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The scores for a threshold on what the model carried over some steps before.
 *
 * <p>Each level gives a second slope on that value. Beyond the first delay the slope on the last value may also switch, as
 * the earlier one passes its mean.
 */
public final class Delay {
    /** In standard deviations; about the median, quartiles and outer deciles of a normal series. */
    private static final double[] FIRST_LEVELS = {-1.3, -0.65, 0, 0.65, 1.3};

    /** Fewer, since every one is computed for each simulated series. */
    private static final double[] LATER_LEVELS = {-0.65, 0, 0.65};

    private final int steps;
    private final double[] last;
    private final double[] earlier;
    private final Remainder remainder;
    private final List<double[]> columns = new ArrayList<>();
    private final double[] scores;
    private final int best;

    private Delay(int steps, double[] last, double[] earlier, Remainder remainder) {
        this.steps = steps;
        this.last = last;
        this.earlier = earlier;
        this.remainder = remainder;
        for (double level : steps == 1 ? FIRST_LEVELS : LATER_LEVELS) {
            columns.add(hinge(level));
        }
        if (steps > 1) {
            columns.add(switched());
        }
        scores = new double[columns.size()];
        double[] squares = new double[scores.length];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = remainder.studentised(columns.get(i));
            squares[i] = scores[i] * scores[i];
        }
        best = Searches.best(squares);
    }

    /** Returns the delays from 1 on, as far as the residuals leave room to test them. */
    public static List<Delay> upTo(int most, Linearised model) {
        double[] last = Remainder.centredUnit(model.past());
        double scale = Math.sqrt(last.length);
        int[] indices = model.indices();
        double[] aligned = new double[indices[indices.length - 1] + 1];
        for (int i = 0; i < last.length; i++) {
            last[i] *= scale;
            aligned[indices[i]] = last[i];
        }
        Remainder base = model.remainder().beside(last);
        List<Delay> delays = new ArrayList<>();
        for (int steps = 1; steps <= most; steps++) {
            double[] earlier = model.lagged(aligned, steps - 1);
            Remainder remainder = steps == 1 ? base : base.beside(earlier);
            if (!remainder.isTestable()) {
                break;
            }
            delays.add(new Delay(steps, last, earlier, remainder));
        }
        return delays;
    }

    public int steps() {
        return steps;
    }

    /** Returns the largest squared score. */
    public double statistic() {
        return scores[best] * scores[best];
    }

    /** Returns the p-value of this delay alone. */
    public double pValue() {
        List<double[]> directions = columns.stream().map(remainder::unit).toList();
        return Searches.pValue(Tails.chiSquared(statistic(), 1), statistic(), directions);
    }

    public double gain() {
        return remainder.gain(columns.get(best));
    }

    /** Returns what the best score says, as a sentence without its stop. */
    public String finding() {
        boolean highs = scores[best] > 0;
        if (switches()) {
            return "Each value follows the last one more closely if the series was " + (highs ? "high " : "low ")
                    + when();
        }
        if (steps == 1) {
            return highs ? "High values persist more than low ones" : "Low values persist more than high ones";
        }
        return "The value " + when() + " carries over " + (highs ? "more" : "less")
                + " when it is high than when it is low";
    }

    public Chart chart() {
        double[] x = switches() ? columns.get(best) : earlier;
        double[] ones = new double[x.length];
        Arrays.fill(ones, 1);
        double[] residuals = remainder.values();
        double[] unexplained = LeastSquares.of(ones, x, columns.get(best)).residuals(residuals);
        int[] rising = Ordering.rising(x);
        String axis = switches()
                ? "Last value, with its sign reversed after a low " + when()
                : "Value " + when() + ", in standard deviations";
        return Chart.builder("threshold", "Residuals against the value " + (switches() ? "before" : when()))
                .guide("If the model is linear, the line through the cloud is flat, with no kink.")
                .axes(axis, "Residual")
                .layer(Layer.points("Standardised residuals", x, residuals))
                .layer(Layer.reference(
                        switches() ? "Straight line" : "Two slopes",
                        Arrays.stream(rising).mapToDouble(i -> x[i]).toArray(),
                        Arrays.stream(rising)
                                .mapToDouble(i -> residuals[i] - unexplained[i])
                                .toArray()))
                .build();
    }

    private String when() {
        return steps + (steps == 1 ? " step" : " steps") + " before";
    }

    private boolean switches() {
        return steps > 1 && best == columns.size() - 1;
    }

    /** Beside a constant and the value itself, the distance from a level stands for a second slope. */
    private double[] hinge(double level) {
        double[] column = new double[earlier.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = Math.abs(earlier[i] - level);
        }
        return column;
    }

    private double[] switched() {
        double[] column = new double[earlier.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = Math.signum(earlier[i]) * last[i];
        }
        return column;
    }
}
