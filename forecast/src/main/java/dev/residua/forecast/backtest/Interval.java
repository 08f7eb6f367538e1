package dev.residua.forecast.backtest;

import dev.residua.core.exhibit.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The range between two of a panel's quantiles. An index of −1 leaves that side open. */
final class Interval {
    private static final double MOST_TELLING = 0.8;
    private static final double ROUNDING = 1e-9;

    private final Panel panel;
    private final int lower;
    private final int upper;
    private final double below;
    private final double above;

    /** Intervals of no width that hold, as at closed times, would hide the misses of the others. */
    private final boolean skipsPoints;

    private Interval(Panel panel, double[] probabilities, int lower, int upper) {
        this.panel = panel;
        this.lower = lower;
        this.upper = upper;
        below = lower < 0 ? 0 : probabilities[lower];
        above = upper < 0 ? 0 : 1 - probabilities[upper];
        skipsPoints = panel.where(i -> lower(i) < upper(i)).length > 0
                && Panel.mean(panel.where(i -> lower(i) == upper(i)), i -> misses(i) ? 1 : 0) <= below + above;
    }

    /** Returns the widest interval and, if there is another, the central one nearest to 80%, whose misses say more. */
    static List<Interval> tested(Panel panel, double[] probabilities) {
        int last = probabilities.length - 1;
        if (last < 0 || (last == 0 && probabilities[0] == 0.5)) {
            return List.of();
        }
        Interval widest = new Interval(
                panel, probabilities, probabilities[0] < 0.5 ? 0 : -1, probabilities[last] > 0.5 ? last : -1);
        Stream<Interval> inner = IntStream.range(1, probabilities.length / 2)
                .mapToObj(k -> new Interval(panel, probabilities, k, last - k))
                .filter(each -> Math.abs(each.below - each.above) < ROUNDING)
                .min(Comparator.comparingDouble(each -> Math.abs(each.level() - MOST_TELLING)))
                .stream();
        return Stream.concat(inner, Stream.of(widest)).toList();
    }

    double level() {
        return 1 - below - above;
    }

    boolean isOpen() {
        return lower < 0 || upper < 0;
    }

    boolean isGiven(int i) {
        return skipsPoints ? lower(i) < upper(i) : lower(i) <= upper(i);
    }

    boolean misses(int i) {
        return panel.outcome(i) < lower(i) || panel.outcome(i) > upper(i);
    }

    /** Bounds on counts must cover more than they state, so a value on a bound is no sign that they are too wide. */
    boolean touches(int i) {
        return panel.outcome(i) == lower(i) || panel.outcome(i) == upper(i);
    }

    /** Returns the factor by which the bounds would have to move from the forecast to reach the outcome, signed. */
    double stretch(int i) {
        double distance = panel.outcome(i) - centre(i);
        return distance == 0 ? 0 : distance / Math.abs((distance > 0 ? upper(i) : lower(i)) - centre(i));
    }

    /** Returns the factor that would have given these forecasts their stated coverage, as conformal prediction takes it. */
    double factor(int[] rows) {
        double[] needed = Arrays.stream(rows)
                .mapToDouble(i -> Math.abs(stretch(i)))
                .sorted()
                .toArray();
        return needed[Math.min(rows.length, (int) Math.ceil((rows.length + 1) * level() - ROUNDING)) - 1];
    }

    /** Returns the quantile loss of both bounds after a factor, which is in proportion to the interval score. */
    double loss(int i, double factor) {
        double centre = centre(i);
        double loss = lower < 0 ? 0 : quantileLoss(i, centre + factor * (lower(i) - centre), below);
        return loss + (upper < 0 ? 0 : quantileLoss(i, centre + factor * (upper(i) - centre), 1 - above));
    }

    private double quantileLoss(int i, double bound, double probability) {
        double excess = (panel.outcome(i) - bound) / panel.scale(i);
        return excess * (excess < 0 ? probability - 1 : probability);
    }

    private double centre(int i) {
        double forecast = panel.forecast(i);
        return isOpen() || (forecast > lower(i) && forecast < upper(i)) ? forecast : (lower(i) + upper(i)) / 2;
    }

    private double lower(int i) {
        return lower < 0 ? Double.NEGATIVE_INFINITY : panel.backtest(i).quantile(panel.row(i), lower);
    }

    private double upper(int i) {
        return upper < 0 ? Double.POSITIVE_INFINITY : panel.backtest(i).quantile(panel.row(i), upper);
    }

    /** Returns the level as a percentage, without its sign. */
    String percent() {
        return Numbers.format(100 * level());
    }
}
